package org.coolflex.allocation.plan.core;

/** How a block's power is divided among its buildings. */
public enum Split {
    /** All at one state of charge, each within its own power and band. */
    EQUAL_SOC,
    /** By floor area, within power alone: the usual practice, kept for comparison. It can break comfort bands. */
    PRO_RATA
}
