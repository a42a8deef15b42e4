package org.coolflex.evaluation.series.file;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.jspecify.annotations.Nullable;

/** How many seconds each reading lasts. */
final class Lengths {
    private Lengths() {}

    static long[] of(List<Reading> readings, Stamps stamps, @Nullable Duration interval, Warnings warnings) {
        if (readings.get(0).end() != null && interval == null) {
            return stated(readings);
        }
        if (stamps == Stamps.START) {
            return toNext(readings, interval, warnings);
        }
        // An interval that ends at its stamp reaches back to the row before: the same problem, with time reversed.
        List<Reading> reversed = new ArrayList<>(readings);
        Collections.reverse(reversed);
        long[] lengths = toNext(reversed, interval, warnings);
        return IntStream.range(0, lengths.length)
                .mapToLong(i -> lengths[lengths.length - 1 - i])
                .toArray();
    }

    /** A row holds until the next, unless that is half as far again as the step: then a gap follows it. */
    private static long[] toNext(List<Reading> readings, @Nullable Duration interval, Warnings warnings) {
        long origin = readings.get(0).second();
        long[] times = readings.stream()
                .mapToLong(reading -> Math.abs(reading.second() - origin))
                .toArray();
        long[] steps = new long[times.length];
        if (interval != null) {
            Arrays.fill(steps, interval.toSeconds());
        } else if (times.length > 1) {
            steps = Resolution.steps(times);
        } else {
            throw new InvalidInputException(
                    "the series has only one time, so nothing tells how long it lasts; set intervalMinutes");
        }
        long[] lengths = steps.clone();
        for (int i = 0; i + 1 < times.length; i++) {
            long spacing = times[i + 1] - times[i];
            lengths[i] = 2 * spacing < 3 * steps[i] ? spacing : steps[i];
            if (!Resolution.alike(steps[i], steps[i + 1])) {
                warnings.add(
                        "The resolution changes; if rows are missing instead, set intervalMinutes",
                        "row " + readings.get(i + 1).row());
            }
        }
        return lengths;
    }

    private static long[] stated(List<Reading> readings) {
        long[] lengths = new long[readings.size()];
        for (int i = 0; i < lengths.length; i++) {
            Reading reading = readings.get(i);
            long length = Objects.requireNonNull(reading.end()).toEpochSecond() - reading.second();
            if (length <= 0) {
                throw new InvalidInputException(
                        "row %d ends at %s, which is not after its start; correct it, or set intervalMinutes"
                                .formatted(reading.row(), reading.end()));
            }
            long room = i + 1 < lengths.length ? readings.get(i + 1).second() - reading.second() : Long.MAX_VALUE;
            // Some exports end a quarter of an hour at 00:14:59, or at 00:14.
            long whole = length + (length % 60 == 59 ? 1 : 0) + (length % 900 == 840 ? 60 : 0);
            lengths[i] = Math.min(whole, room);
            if (length > room) {
                throw new InvalidInputException(
                        "row %d ends at %s, after row %d has begun; correct it, or set intervalMinutes"
                                .formatted(
                                        reading.row(),
                                        reading.end(),
                                        readings.get(i + 1).row()));
            }
        }
        return lengths;
    }
}
