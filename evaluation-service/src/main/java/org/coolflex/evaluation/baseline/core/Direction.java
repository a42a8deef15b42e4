package org.coolflex.evaluation.baseline.core;

/** What an event asks of consumption. */
public enum Direction {
    REDUCE,
    INCREASE
}
