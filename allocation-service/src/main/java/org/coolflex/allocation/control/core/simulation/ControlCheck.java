package org.coolflex.allocation.control.core.simulation;

/**
 * What a run did, measured on the simulated fleet by code that does not steer it.
 *
 * @param maxErrorKw the largest distance from the target, after the first minute of an order
 * @param firstMinuteErrorKw the same, within that minute
 * @param reboundKw the largest swing past the baseline, against the order, once it has ended
 * @param unitsOutOfBand units that were resting above their band, or running below it
 * @param unitsBeyondReach other units outside their band: they began there, or the weather took them there
 * @param lockoutViolations switches that came too soon after the one before
 * @param unitsStillRecovering units outside their own deadband at the end
 */
public record ControlCheck(
        double maxErrorKw,
        double firstMinuteErrorKw,
        double reboundKw,
        int unitsOutOfBand,
        int unitsBeyondReach,
        int lockoutViolations,
        double switchesPerUnitHour,
        int unitsStillRecovering) {}
