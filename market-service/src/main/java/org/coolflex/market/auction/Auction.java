package org.coolflex.market.auction;

import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;

/** An auction as it stood when it was read. Its bids are sealed for as long as {@code clearedAt} is absent. */
public record Auction(
        UUID id,
        String organisation,
        Instant createdAt,
        AuctionRequest terms,
        AuctionStatus status,
        @Nullable Instant clearedAt,
        @Nullable UUID eventId) {
    /** Refuses to do by hand what an event does to its own auction. {@code deed} completes "cannot be ...". */
    public void requireStandalone(String deed) {
        if (eventId != null) {
            throw Problems.conflict("The auction is run by an event, so it cannot be " + deed
                    + " by itself; see /api/v1/events/" + eventId);
        }
    }

    /** Refuses unless the auction takes bids. {@code consequence} says what therefore did not happen. */
    public void requireOpen(String consequence) {
        if (status != AuctionStatus.OPEN) {
            String cause = switch (status) {
                case CLOSED -> "closed at " + terms.closesAt();
                case CANCELLED -> "was cancelled";
                default -> "closed and cleared at " + clearedAt;
            };
            throw Problems.conflict("Too late: the auction " + cause + ", so " + consequence);
        }
    }

    /** {@code deed} completes "cannot be ...". */
    public void requireNotCancelled(String deed) {
        if (status == AuctionStatus.CANCELLED) {
            throw Problems.conflict("The auction was cancelled, so it cannot be " + deed + "; call a new one");
        }
    }
}
