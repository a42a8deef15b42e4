package org.coolflex.allocation.control.core;

/** Where a controller stands in its horizon. */
public enum Phase {
    /** Before the order: units cycle in their deadbands. */
    WAITING,
    DELIVERING,
    /** After the order, or in a gap of it: rooms return to their deadbands. */
    RECOVERING,
    /** After the horizon: units are left to their own thermostats. */
    FINISHED
}
