package org.coolflex.allocation.control.core;

/**
 * One step's commands, and what the controller expects of them.
 *
 * @param switched the units that are to leave the state they reported, in the fleet's order
 * @param expectedKw the fleet's power once they have
 * @param exhausted whether the order lacks units that may still be switched
 * @param missingUnits units without a usable reading
 * @param unresponsiveUnits units that have lately ignored a command
 */
public record Decision(
        Phase phase,
        int[] switched,
        double baselineKw,
        double orderKw,
        double expectedKw,
        boolean exhausted,
        int missingUnits,
        int unresponsiveUnits) {}
