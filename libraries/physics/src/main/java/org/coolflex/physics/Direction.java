package org.coolflex.physics;

/** What is asked of consumption. */
public enum Direction {
    REDUCE,
    INCREASE;

    /** The sign of a change of power in this direction. */
    public int sign() {
        return this == INCREASE ? 1 : -1;
    }
}
