package org.coolflex.market.auction;

/** Where an auction stands. */
public enum AuctionStatus {
    OPEN,
    /** Past its closing time, and about to clear. */
    CLOSED,
    CLEARED,
    SETTLED,
    CANCELLED;

    public boolean awaitsClearing() {
        return this == OPEN || this == CLOSED;
    }
}
