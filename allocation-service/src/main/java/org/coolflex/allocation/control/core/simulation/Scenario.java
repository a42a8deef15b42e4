package org.coolflex.allocation.control.core.simulation;

/**
 * How the simulated fleet differs from the controller's picture of it.
 *
 * @param ignoringShare the share of units that ignore commands and follow their own thermostats
 * @param modelError each unit's resistances, capacities, efficiency and rating are each off by this share, up or down
 * @param modelBias all of them are off by this share, the same way in every unit
 */
public record Scenario(Start start, double ignoringShare, double modelError, double modelBias, long seed) {
    /** Where the rooms begin. */
    public enum Start {
        /** As last reported. A unit that reported nothing is somewhere in its cycle. */
        TELEMETRY,
        /** Spread evenly over the deadband. */
        EVEN,
        /** Three rooms in four are in the warmer half of the deadband. */
        SKEWED
    }
}
