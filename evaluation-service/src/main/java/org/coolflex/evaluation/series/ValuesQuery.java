package org.coolflex.evaluation.series;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coolflex.evaluation.series.file.Series;
import org.coolflex.evaluation.series.file.SeriesReader;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.profile.SeriesValues;
import org.coolflex.platform.profile.Span;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** Which part of a series to read, and in what steps. */
@ParameterObject
record ValuesQuery(
        @Parameter(description = "By default the series' own", example = "2025-06-24T00:00-04:00") @Nullable OffsetDateTime start,

        @Parameter(description = "By default the series' own", example = "2025-06-25T00:00-04:00") @Nullable OffsetDateTime end,

        @Parameter(
                description =
                        "Gives the mean of each step from start, which conserves energy. A step that a gap touches is left out",
                example = "15")
        @Nullable Integer stepMinutes) {

    SeriesValues select(Series series) {
        if (start != null && end != null && !end.isAfter(start)) {
            throw new InvalidInputException("end: " + end + " is not after start; give a later time");
        }
        long from = start == null ? series.start() : start.toEpochSecond();
        long to = Math.min(series.end(), end == null ? Long.MAX_VALUE : end.toEpochSecond());
        Intervals chosen = stepMinutes == null
                ? series.intervals().between(from, to)
                : series.intervals().resample(from, to, stepSeconds(stepMinutes, to - from));
        List<Integer> indices = IntStream.range(0, chosen.size()).boxed().toList();
        return new SeriesValues(
                series.measure(),
                new Span(series.time(series.start()), series.time(series.end())),
                indices.stream().map(i -> series.time(chosen.start(i))).toList(),
                indices.stream().map(i -> series.time(chosen.end(i))).toList(),
                indices.stream().map(chosen::value).toList());
    }

    /** About how many values the answer has, or a twentieth of the series if that is more: it is loaded whole. */
    long mostValues(SeriesView series) {
        long wholeSeconds = Duration.between(series.start(), series.end()).toSeconds();
        double seconds = Math.min(
                wholeSeconds,
                Duration.between(start == null ? series.start() : start, end == null ? series.end() : end)
                        .toSeconds());
        double values =
                stepMinutes == null ? series.count() * seconds / wholeSeconds : seconds / 60 / Math.max(1, stepMinutes);
        return (long) Math.min(SeriesReader.MOST_VALUES, Math.max(values, series.count() / 20.0));
    }

    private static long stepSeconds(int minutes, long spanSeconds) {
        if (minutes < 1) {
            throw new InvalidInputException("stepMinutes: " + minutes + " is too short; give 1 or more");
        }
        if (spanSeconds / 60 / minutes > SeriesReader.MOST_VALUES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "stepMinutes: %d would make more than %,d steps; give longer ones, or a nearer start and end",
                    minutes,
                    SeriesReader.MOST_VALUES));
        }
        return 60L * minutes;
    }
}
