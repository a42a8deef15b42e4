package org.coolflex.market.auction;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.util.UUID;
import org.coolflex.market.audit.AuditEntry;
import org.coolflex.market.audit.AuditTrail;
import org.coolflex.platform.job.TaskQueue;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Calls, cancels and deletes auctions. */
@Component
public class Auctions {
    /** Comes due at an auction's closing time, under the auction's id. */
    public static final TaskDescriptor<Void> CLOSING = TaskDescriptor.of("auction-closing");

    private final AuctionStore store;
    private final AuditTrail audit;
    private final TaskQueue queue;

    Auctions(AuctionStore store, AuditTrail audit, TaskQueue queue) {
        this.store = store;
        this.audit = audit;
        this.queue = queue;
    }

    @Transactional
    public void call(Caller caller, Identity identity, AuctionRequest terms) {
        open(caller, identity, terms, null);
        if (terms.closesAt() != null) {
            queue.add(CLOSING.instance(identity.id().toString())
                    .scheduledTo(terms.closesAt().toInstant()));
        }
    }

    /** Calls an auction that only the given event may clear, settle or cancel. */
    @Transactional
    public void callFor(UUID eventId, Caller caller, Identity identity, AuctionRequest terms) {
        open(caller, identity, terms, eventId);
    }

    /** Ends an auction without payment. Bids that were sealed stay so, and awards lapse. */
    @Transactional
    public Auction cancel(Caller caller, UUID id) {
        caller.require(Role.OPERATOR, "cancel an auction");
        store.require(caller, id).requireStandalone("cancelled");
        return cancelForEvent(caller, id);
    }

    @Transactional
    public Auction cancelForEvent(Caller caller, UUID id) {
        Auction auction = store.lock(caller, id);
        if (auction.status() == AuctionStatus.SETTLED) {
            throw Problems.conflict(
                    "The auction is settled, so it cannot be cancelled; correct its settlement instead");
        }
        if (auction.status() != AuctionStatus.CANCELLED) {
            store.advance(auction, AuctionStatus.CANCELLED);
            audit.note(caller, id, AuditEntry.Action.CANCELLED);
        }
        return store.require(caller, id);
    }

    @Transactional
    public void delete(Caller caller, UUID id) {
        caller.require(Role.OPERATOR, "delete an auction");
        store.lock(caller, id).requireStandalone("deleted");
        if (!store.deleteUnused(id)) {
            throw Problems.conflict(
                    "The auction has bids or a result, which are kept; if it is not settled, cancel it instead");
        }
        audit.note(caller, id, AuditEntry.Action.DELETED);
    }

    /** An operator learns who else has bid once the bidding is over, and can still read a deleted auction's trail. */
    Page<AuditEntry> trail(Caller caller, UUID id, PageQuery query) {
        boolean operator = caller.role() == Role.OPERATOR;
        boolean deleted = operator && audit.knows(id) && store.find(id).isEmpty();
        boolean over = deleted || !store.require(caller, id).status().awaitsClearing();
        return audit.page(caller, id, operator && over, query);
    }

    private void open(Caller caller, Identity identity, AuctionRequest terms, @Nullable UUID eventId) {
        caller.require(Role.OPERATOR, "call an auction");
        terms.check(identity.createdAt());
        store.insert(identity, terms, eventId);
        audit.note(caller, identity.id(), AuditEntry.Action.CALLED);
    }
}
