package org.coolflex.thermal.weather;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import org.coolflex.intake.weather.Timeline;
import org.coolflex.intake.weather.Weather;

/** The day of a weather file that is most worth planning for. */
record HottestDay(
        @Schema(
                description = "Its midnight on the file's clock; the file's start, if no day is whole",
                example = "2025-07-18T00:00:00-05:00")
        OffsetDateTime start) {

    /** A file that serves any year and names none is read as this year's. */
    static HottestDay of(Weather weather, Clock clock) {
        Timeline timeline = weather.timeline();
        OffsetDateTime hottest = timeline.start();
        double mostCSeconds = Double.NEGATIVE_INFINITY;
        OffsetDateTime day =
                timeline.start().minusSeconds(1).truncatedTo(ChronoUnit.DAYS).plusDays(1);
        for (; !day.plusDays(1).isAfter(timeline.end()); day = day.plusDays(1)) {
            double cSeconds =
                    integral(weather, day.toEpochSecond(), day.plusDays(1).toEpochSecond());
            if (cSeconds > mostCSeconds) {
                mostCSeconds = cSeconds;
                hottest = day;
            }
        }
        int year = Objects.requireNonNullElse(
                timeline.recordedYear(), LocalDate.now(clock).getYear());
        return new HottestDay(timeline.anyYear() ? hottest.withYear(year) : hottest);
    }

    private static double integral(Weather weather, long from, long to) {
        long[] edges = weather.timeline().edges();
        int found = Arrays.binarySearch(edges, from);
        double cSeconds = 0;
        for (int i = found >= 0 ? found : -found - 2; edges[i] < to; i++) {
            cSeconds += weather.outdoorC()[i] * (Math.min(to, edges[i + 1]) - Math.max(from, edges[i]));
        }
        return cSeconds;
    }
}
