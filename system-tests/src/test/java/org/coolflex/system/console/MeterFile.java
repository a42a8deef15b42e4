package org.coolflex.system.console;

import java.time.OffsetDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Hourly readings whose baseline is known without computing it. */
final class MeterFile {
    private static final int HOURS_BEFORE = 20 * 24;

    private MeterFile() {}

    /** The usual load for twenty days, and then another for the hour of the window. */
    static String steadyUntilItDrops(String window, int usualKw, int windowKw) {
        OffsetDateTime start = OffsetDateTime.parse(window);
        return IntStream.rangeClosed(-HOURS_BEFORE, 0)
                .mapToObj(hour -> start.plusHours(hour) + "," + (hour == 0 ? windowKw : usualKw))
                .collect(Collectors.joining("\n", "time,kw\n", ""));
    }
}
