package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionStatus;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.audit.AuditTrail;
import org.coolflex.market.clearing.Award;
import org.coolflex.market.clearing.Clearings;
import org.coolflex.market.settlement.core.Payout;
import org.coolflex.market.settlement.core.TrackRecord;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Sha256;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Settles auctions and corrects settlements. Meters are read first, with no lock held; the auction's lock then decides
 * which of several requests writes a version. Call these outside a transaction.
 */
@Component
public class Settlements {
    private final AuctionStore auctions;
    private final Clearings clearings;
    private final SettlementStore store;
    private final Meters meters;
    private final BuildingHistory history;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Settlements(
            AuctionStore auctions,
            Clearings clearings,
            SettlementStore store,
            Meters meters,
            BuildingHistory history,
            AuditTrail audit,
            TransactionTemplate transaction,
            Clock clock) {
        this.auctions = auctions;
        this.clearings = clearings;
        this.store = store;
        this.meters = meters;
        this.history = history;
        this.audit = audit;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Settles, unless the auction is settled already. Tells whether its settlement came from a request like this. */
    public boolean settle(Caller caller, UUID auctionId, SettlementRequest request) {
        caller.require(Role.OPERATOR, "settle an auction");
        Auction auction = auctions.require(caller, auctionId);
        auction.requireStandalone("settled");
        if (awaitsSettlement(auction)) {
            List<Award> awards = clearings.awards(caller, auctionId);
            var deliveries = new Deliveries(request, awards);
            if (!request.assumeDelivered() && !awards.isEmpty()) {
                requireEnded(auction, "wait until then, or set assumeDelivered");
                deliveries.requireAll(awards);
            }
            List<SettlementLine> lines = firstLines(auction, awards, deliveries.establish(meters, caller, auction));
            issueFirst(caller, auctionId, digest(request), lines);
        }
        return store.versions(auctionId).get(0).requestDigest().equals(digest(request));
    }

    /** Settles on what an event has measured for every award, by its id, in the event's own transaction. */
    public void settleForEvent(Caller caller, UUID auctionId, Map<UUID, Delivered> delivered) {
        Auction auction = auctions.require(caller, auctionId);
        issueFirst(caller, auctionId, "", firstLines(auction, clearings.awards(caller, auctionId), delivered));
    }

    /** Adds a version beside the one it corrects, and returns its number. The same request again adds nothing. */
    public int correct(Caller caller, UUID auctionId, CorrectionRequest request) {
        caller.require(Role.OPERATOR, "correct a settlement");
        Auction auction = auctions.require(caller, auctionId);
        int next = request.corrects() + 1;
        if (awaitsCorrection(auctionId, request)) {
            requireEnded(auction, "correct the settlement after that");
            List<Award> awards = clearings.awards(caller, auctionId);
            List<SettlementLine> earlier = store.lines(caller, auctionId, request.corrects());
            var deliveries = new Deliveries(request, awards);
            deliveries.requireOwnMeters(earlier);
            List<SettlementLine> lines =
                    correctedLines(auction, awards, earlier, deliveries.establish(meters, caller, auction));
            transaction.executeWithoutResult(status -> {
                auctions.lock(caller, auctionId);
                if (awaitsCorrection(auctionId, request)) {
                    issue(
                            caller,
                            auctionId,
                            new SettlementStore.Version(next, clock.instant(), request.reason(), digest(request)),
                            lines);
                }
            });
        }
        return next;
    }

    private List<SettlementLine> firstLines(Auction auction, List<Award> awards, Map<UUID, Delivered> delivered) {
        List<Award> followingRecord = awards.stream()
                .filter(award ->
                        award.offer().minSurplusShare().compareTo(award.offer().surplusShare()) < 0)
                .toList();
        Map<UUID, TrackRecord> records = history.records(auction, followingRecord);
        Payout.Rates rates = rates(auction);
        return awards.stream()
                .map(award -> SettlementLine.of(
                        award,
                        rates,
                        delivered.getOrDefault(award.id(), Delivered.assumed(award)),
                        records.getOrDefault(award.id(), TrackRecord.CLEAN).surplusShare(award.offer())))
                .toList();
    }

    /** A corrected line keeps its share, so that only the new delivery moves money. */
    private List<SettlementLine> correctedLines(
            Auction auction, List<Award> awards, List<SettlementLine> earlier, Map<UUID, Delivered> delivered) {
        Payout.Rates rates = rates(auction);
        List<SettlementLine> lines = new ArrayList<>(earlier);
        for (int i = 0; i < awards.size(); i++) {
            Delivered found = delivered.get(awards.get(i).id());
            if (found != null) {
                lines.set(
                        i,
                        SettlementLine.of(
                                awards.get(i), rates, found, earlier.get(i).surplusShare()));
            }
        }
        return lines;
    }

    private Payout.Rates rates(Auction auction) {
        return new Payout.Rates(
                clearings.pricePerKw(auction).orElse(BigDecimal.ZERO),
                auction.terms().penaltyPerKw());
    }

    private void issueFirst(Caller caller, UUID auctionId, String digest, List<SettlementLine> lines) {
        transaction.executeWithoutResult(status -> {
            Auction locked = auctions.lock(caller, auctionId);
            if (awaitsSettlement(locked)) {
                issue(caller, auctionId, new SettlementStore.Version(1, clock.instant(), null, digest), lines);
                auctions.advance(locked, AuctionStatus.SETTLED);
            }
        });
    }

    private void issue(Caller caller, UUID auctionId, SettlementStore.Version version, List<SettlementLine> lines) {
        store.insert(auctionId, version, lines);
        audit.noteSettlement(caller, auctionId, version.version());
    }

    private static boolean awaitsSettlement(Auction auction) {
        auction.requireNotCancelled("settled");
        if (auction.status().awaitsClearing()) {
            throw Problems.conflict("The auction has not cleared, so it cannot be settled; clear it first");
        }
        return auction.status() == AuctionStatus.CLEARED;
    }

    private boolean awaitsCorrection(UUID auctionId, CorrectionRequest request) {
        List<SettlementStore.Version> versions = store.versions(auctionId);
        if (versions.isEmpty()) {
            throw Problems.conflict("The auction is not settled, so there is nothing to correct; settle it first");
        }
        boolean made = request.corrects() < versions.size()
                && versions.get(request.corrects()).requestDigest().equals(digest(request));
        if (!made && request.corrects() != versions.size()) {
            throw Problems.conflict("corrects: %d is not the latest version, which is %d; read that one and correct it"
                    .formatted(request.corrects(), versions.size()));
        }
        return !made;
    }

    private void requireEnded(Auction auction, String fix) {
        if (!auction.terms().rehearsal()
                && clock.instant().isBefore(auction.terms().end().toInstant())) {
            throw Problems.conflict("Delivery is not known until the window ends at "
                    + auction.terms().end() + "; " + fix);
        }
    }

    private static String digest(Evidence request) {
        return Sha256.hex(Json.MAPPER.writeValueAsString(request));
    }
}
