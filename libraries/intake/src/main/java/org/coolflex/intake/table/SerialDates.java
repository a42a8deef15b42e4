package org.coolflex.intake.table;

import java.time.LocalDateTime;

/** Times as spreadsheets count them: in days, from the end of 1899. */
public final class SerialDates {
    private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int SECONDS_PER_DAY = 86_400;

    private SerialDates() {}

    /** Rounds to the second, because an hour is no exact binary fraction of a day. */
    public static LocalDateTime toTime(double days) {
        return EPOCH.plusSeconds(Math.round(days * SECONDS_PER_DAY));
    }
}
