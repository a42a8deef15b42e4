package org.coolflex.market.bid;

import java.time.Clock;
import java.util.UUID;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.audit.AuditEntry;
import org.coolflex.market.audit.AuditTrail;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Places, replaces and withdraws bids. Each holds the auction's lock, so a clearing sees all of it or refuses it. */
@Component
public class Bids {
    private final AuctionStore auctions;
    private final BidStore store;
    private final AuditTrail audit;
    private final BidScreen screen;
    private final Clock clock;

    Bids(AuctionStore auctions, BidStore store, AuditTrail audit, BidScreen screen, Clock clock) {
        this.screen = screen;
        this.auctions = auctions;
        this.store = store;
        this.audit = audit;
        this.clock = clock;
    }

    /** Makes this the standing bid of the caller's organisation, in place of any earlier one. */
    @Transactional
    public void place(Caller caller, UUID auctionId, UUID bidId, CheckedBid bid) {
        Auction auction = lockToWrite(caller, auctionId);
        auction.requireOpen("this bid was not placed");
        if (auction.eventId() != null) {
            screen.check(auction.eventId(), caller.organisation(), bid.request());
        }
        store(caller, auction, bidId, bid);
    }

    /**
     * Bids as an organisation asked to before its event was posted, which is therefore never too late. A bid that it
     * has placed for itself meanwhile goes first.
     */
    @Transactional
    public void placeForEvent(Caller caller, UUID auctionId, BidRequest bid) {
        Auction auction = lockToWrite(caller, auctionId);
        if (!store.hasAny(auction, caller.organisation())) {
            store(caller, auction, Identity.next(caller.organisation(), clock).id(), CheckedBid.of(bid));
        }
    }

    /** Takes a bid out of the auction. It is kept, as withdrawn; withdrawing it again changes nothing. */
    @Transactional
    public void withdraw(Caller caller, UUID auctionId, UUID bidId) {
        Auction auction = lockToWrite(caller, auctionId);
        BidView.Status status = store.require(caller, auction, bidId, false).status();
        if (status == BidView.Status.WITHDRAWN) {
            return;
        }
        auction.requireOpen("the bid was not withdrawn");
        if (status == BidView.Status.REPLACED) {
            throw Problems.conflict("The bid " + bidId + " was replaced; withdraw the one that stands now");
        }
        store.retire(auction, caller.organisation(), BidView.Status.WITHDRAWN);
        audit.noteBid(caller, auctionId, AuditEntry.Action.BID_WITHDRAWN, bidId);
    }

    private void store(Caller caller, Auction auction, UUID bidId, CheckedBid bid) {
        UUID auctionId = auction.id();
        bid.checkAgainst(auction.terms());
        store.retire(auction, caller.organisation(), BidView.Status.REPLACED)
                .ifPresent(earlier -> audit.noteBid(caller, auctionId, AuditEntry.Action.BID_REPLACED, earlier));
        store.insert(auction, new Identity(bidId, caller.organisation(), clock.instant()), bid);
        audit.noteBid(caller, auctionId, AuditEntry.Action.BID_PLACED, bidId);
    }

    private Auction lockToWrite(Caller caller, UUID auctionId) {
        if (caller.role() == Role.VIEWER) {
            throw Problems.forbidden("A viewer may not bid; use an aggregator's credentials");
        }
        return auctions.lockForBidding(caller, auctionId);
    }
}
