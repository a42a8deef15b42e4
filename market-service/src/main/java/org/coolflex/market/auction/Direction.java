package org.coolflex.market.auction;

/** What an auction wants to happen to consumption. */
public enum Direction {
    REDUCE,
    INCREASE
}
