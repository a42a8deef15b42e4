package org.coolflex.allocation.control.core;

import org.coolflex.physics.Direction;

/**
 * How a fleet is to be steered, and what its occupants and compressors are promised.
 *
 * @param preTransfer whether the state queue evens out its modules
 * @param lockoutSeconds how long a unit keeps each state
 * @param responseSeconds how long a command is counted on, though readings show that it has not been carried out
 */
public record Rules(
        Direction direction,
        Strategy strategy,
        boolean preTransfer,
        int stepSeconds,
        double allowedRiseK,
        double allowedDropK,
        int lockoutSeconds,
        int responseSeconds) {

    public boolean reduces() {
        return direction == Direction.REDUCE;
    }

    /** The change of consumption that an order of this size asks for. */
    public double changeKw(double orderKw) {
        return direction.sign() * orderKw;
    }
}
