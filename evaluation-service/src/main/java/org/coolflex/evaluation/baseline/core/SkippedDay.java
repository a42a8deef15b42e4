package org.coolflex.evaluation.baseline.core;

import java.time.LocalDate;

/** A day that was looked at but not used. */
public record SkippedDay(LocalDate day, Reason reason) {
    /** Why. */
    public enum Reason {
        WEEKEND,
        HOLIDAY,
        /** The event is on a weekend or a holiday. */
        BUSINESS_DAY,
        EXCLUDED,
        GAP,
        /** The clocks skipped a time of day that is needed. */
        CLOCK_CHANGE,
        /** One of the Y days, but not among the X with the highest load. */
        LOW_LOAD
    }
}
