package org.coolflex.market.clearing;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionStatus;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.audit.AuditEntry;
import org.coolflex.market.audit.AuditTrail;
import org.coolflex.market.bid.BidStore;
import org.coolflex.market.bid.StandingBid;
import org.coolflex.market.bid.core.CostCurve;
import org.coolflex.market.clearing.core.MeritOrder;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.server.ResponseStatusException;

/** Clears auctions, and shows each caller its part of the result. */
@Component
public class Clearings {
    private static final int OFFERS_SHOWN = 1000;

    private final AuctionStore auctions;
    private final BidStore bids;
    private final ClearingStore store;
    private final AuditTrail audit;
    private final Heap heap;

    Clearings(AuctionStore auctions, BidStore bids, ClearingStore store, AuditTrail audit, Heap heap) {
        this.auctions = auctions;
        this.bids = bids;
        this.store = store;
        this.audit = audit;
        this.heap = heap;
    }

    /** Closes the bidding and clears. An auction that has cleared already is left as it is. */
    @Transactional
    public void clear(Caller caller, UUID auctionId) {
        caller.require(Role.OPERATOR, "clear an auction");
        auctions.require(caller, auctionId).requireStandalone("cleared");
        clearForEvent(caller, auctionId, offer -> true);
    }

    /** As {@link #clear}, among the offers that are still for sale. */
    @Transactional
    public void clearForEvent(Caller caller, UUID auctionId, Predicate<Offer> forSale) {
        Auction auction = auctions.lock(caller, auctionId);
        auction.requireNotCancelled("cleared");
        if (auction.status().awaitsClearing()) {
            heap.requireRoom(bids.offerBytes(auctionId), "Clearing so many offers");
            List<MeritOrder.Submitted> offers = bids.standing(auction).stream()
                    .flatMap(Clearings::offersOf)
                    .filter(entry -> forSale.test(entry.offer()))
                    .toList();
            store.insert(auctionId, MeritOrder.clear(offers, auction.terms().demandKw()));
            auctions.advance(auction, AuctionStatus.CLEARED);
            audit.note(caller, auctionId, AuditEntry.Action.CLEARED);
        }
    }

    public ClearingView result(Caller caller, UUID auctionId) {
        Auction auction = auctions.require(caller, auctionId);
        Instant clearedAt = requireCleared(auction);
        ClearingStore.Totals totals = store.totals(auctionId);
        return new ClearingView(
                auctionId,
                auction.status(),
                clearedAt,
                totals.pricePerKw(),
                totals.clearedKw(),
                totals.shortfallKw(),
                awards(caller, auctionId).stream().map(ClearingView.Winner::of).toList(),
                store.offerCount(caller, auctionId),
                store.meritOrder(caller, auctionId, OFFERS_SHOWN));
    }

    /** The awards that the caller may see, in merit order; none before clearing. */
    public List<Award> awards(Caller caller, UUID auctionId) {
        return store.awards(caller, auctionId);
    }

    /** The price of an auction that has cleared; absent where nothing was offered. */
    public Optional<BigDecimal> pricePerKw(Auction cleared) {
        return Optional.ofNullable(store.totals(cleared.id()).pricePerKw());
    }

    List<ClearingView.Entry> meritOrder(Caller caller, UUID auctionId) {
        requireCleared(auctions.require(caller, auctionId));
        return store.meritOrder(caller, auctionId, Integer.MAX_VALUE);
    }

    private static Instant requireCleared(Auction auction) {
        Instant clearedAt = auction.clearedAt();
        if (clearedAt == null) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND,
                    "The auction has not cleared, so it has no result; its status tells when it has");
        }
        return clearedAt;
    }

    private static Stream<MeritOrder.Submitted> offersOf(StandingBid bid) {
        return bid.request().buildings().stream().map(building -> {
            CostCurve curve = building.curve();
            var offer = new Offer(
                    bid.organisation(),
                    building.buildingId(),
                    curve.kw(),
                    curve.pricePerKw(),
                    curve.fixedIncome(),
                    building.surplusShare(),
                    Objects.requireNonNullElse(building.minSurplusShare(), building.surplusShare()));
            return new MeritOrder.Submitted(offer, bid.submittedAt());
        });
    }
}
