package org.coolflex.evaluation.baseline.core;

/** How a baseline follows the load of the hours before the event. */
public enum Adjustment {
    RATIO,
    ADDITIVE,
    NONE
}
