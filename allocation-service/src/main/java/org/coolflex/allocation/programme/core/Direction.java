package org.coolflex.allocation.programme.core;

/** What an order does to consumption. */
public enum Direction {
    REDUCE,
    INCREASE;

    /** The sign of a deviation from the baseline that answers such an order. */
    public int sign() {
        return this == INCREASE ? 1 : -1;
    }
}
