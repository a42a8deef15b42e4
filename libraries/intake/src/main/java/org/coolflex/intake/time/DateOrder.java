package org.coolflex.intake.time;

/** Whether 05/07/2025 is in July or in May. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
