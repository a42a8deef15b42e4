package org.coolflex.market.coordination.core;

/** Where an aggregator stands in a coordination. */
public enum Standing {
    NEGOTIATING,
    AGREED,
    TIMED_OUT,
    REJECTED,
    /** The coordination was cancelled or has failed. */
    CALLED_OFF
}
