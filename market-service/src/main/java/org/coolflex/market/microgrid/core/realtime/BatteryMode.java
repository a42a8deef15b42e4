package org.coolflex.market.microgrid.core.realtime;

/** What a battery may do in a step. */
public enum BatteryMode {
    EITHER,
    CHARGE,
    DISCHARGE
}
