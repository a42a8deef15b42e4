package org.coolflex.intake.weather;

import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * When the records of a weather file apply.
 *
 * @param edges epoch seconds: record {@code i} lasts from {@code edges[i]} to {@code edges[i + 1]}
 * @param offset that of the file's clock
 * @param anyYear whether times are matched by month, day and hour alone; the years of the edges are then stand-ins
 * @param recordedYear the year of such a file, if all its records name the same one
 */
public record Timeline(
        long[] edges,
        ZoneOffset offset,
        boolean anyYear,
        @Nullable Integer recordedYear) {
    private static final DateTimeFormatter WITHOUT_YEAR = DateTimeFormatter.ofPattern("d MMMM HH:mm xxx", Locale.US);

    public double hours() {
        return (edges[edges.length - 1] - edges[0]) / 3600.0;
    }

    public OffsetDateTime start() {
        return onClock(edges[0]);
    }

    public OffsetDateTime end() {
        return onClock(edges[edges.length - 1]);
    }

    /** Says what the file covers, for a message. */
    public String coverage() {
        return anyYear
                ? WITHOUT_YEAR.format(start()) + " to " + WITHOUT_YEAR.format(end()) + " of any year"
                : start() + " to " + end();
    }

    OffsetDateTime onClock(long epochSecond) {
        return Instant.ofEpochSecond(epochSecond).atOffset(offset);
    }

    /** Finds the record that holds at a moment. In a file without a 29 February, that day is the 28th again. */
    @Nullable Position locate(long epochSecond) {
        if (!anyYear) {
            return position(epochSecond, epochSecond);
        }
        OffsetDateTime time = onClock(epochSecond);
        Position found = null;
        for (int year = start().getYear(); found == null && year <= end().getYear(); year++) {
            found = position(time.with(MonthDay.from(time).atYear(year)).toEpochSecond(), epochSecond);
        }
        return found;
    }

    /** Whether a moment is on a 29 February that is served by the 28th. */
    boolean borrowsLeapDay(long epochSecond, Position position) {
        return onClock(epochSecond).getDayOfMonth() == 29
                && anyYear
                && onClock(edges[position.record]).getDayOfMonth() == 28;
    }

    private @Nullable Position position(long inFile, long asked) {
        int found = Arrays.binarySearch(edges, inFile);
        int record = found >= 0 ? found : -found - 2;
        if (record < 0 || record >= edges.length - 1) {
            return null;
        }
        return new Position(record, edges[record] + asked - inFile, edges[record + 1] + asked - inFile);
    }

    /** A record, with its start and end in the year that was asked for. */
    record Position(int record, long start, long end) {}
}
