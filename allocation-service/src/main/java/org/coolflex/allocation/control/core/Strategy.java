package org.coolflex.allocation.control.core;

/** How the units are chosen that carry out an order. */
public enum Strategy {
    /** Switches the units nearest their limits, as few as it takes, and closes the loop on measured power. */
    PRIORITY,
    /** The state-queue method of Ding and others. */
    STATE_QUEUE,
    /** Shifts every thermostat by 0.5 K, whatever the order's size, and back at its end. For comparison. */
    SETPOINT
}
