package org.coolflex.market.event;

import java.util.stream.Stream;

/** Where an event stands. It passes through these in order, and can be cancelled until it is settled. */
public enum Stage {
    EVALUATING,
    BIDDING,
    CLEARING,
    DISPATCHING,
    DELIVERING,
    MEASURING,
    SETTLING,
    SETTLED,
    CANCELLED;

    public boolean hasEnded() {
        return this == SETTLED || this == CANCELLED;
    }

    public boolean hasReached(Stage other) {
        return compareTo(other) >= 0;
    }

    Stage next() {
        return Stream.of(values())
                .filter(later -> !hasReached(later))
                .findFirst()
                .orElseThrow();
    }
}
