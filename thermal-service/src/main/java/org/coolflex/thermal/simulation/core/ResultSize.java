package org.coolflex.thermal.simulation.core;

import java.util.Locale;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.jspecify.annotations.Nullable;

/** Keeps a result small enough to store and to send whole, by the length of the intervals in its series. */
public record ResultSize(int blocks, int hours, int stepMinutes) {
    /** Blocks times intervals: enough for the most blocks through a year of days, in about 16 MB of JSON. */
    private static final int MOST_BLOCK_INTERVALS = 400_000;

    private static final String LIMIT =
            String.format(Locale.ROOT, "the limit of %,d on blocks times intervals", MOST_BLOCK_INTERVALS);

    /** The interval that was asked for, else the step, else the finest usual one that fits. */
    public int reportMinutes(@Nullable Integer asked, Warnings warnings) {
        int finest = IntStream.of(stepMinutes, 10, 30, 60, 180, 360, 1440)
                .filter(minutes -> minutes % stepMinutes == 0 && fits(minutes))
                .findFirst()
                .orElseThrow();
        if (asked == null) {
            if (finest != stepMinutes) {
                warnings.add("The series show intervals of " + finest + " minutes, to stay within " + LIMIT
                        + "; the run itself took steps of " + stepMinutes + ". For finer series, give fewer hours");
            }
            return finest;
        }
        if (asked % stepMinutes != 0) {
            throw new InvalidInputException(
                    "reportMinutes: " + asked + " is not a whole number of steps; give a multiple of " + stepMinutes);
        }
        if (!fits(asked)) {
            throw new InvalidInputException(
                    "reportMinutes: " + asked + " would exceed " + LIMIT + "; give " + finest + ", or fewer hours");
        }
        return asked;
    }

    /** About what the result takes in memory, as numbers and then as JSON. */
    public long mostBytes() {
        return 250 * Math.min(MOST_BLOCK_INTERVALS, blocks * 60L * hours / stepMinutes);
    }

    private boolean fits(int minutes) {
        long intervals = (hours * 60L + minutes - 1) / minutes;
        return blocks * intervals <= MOST_BLOCK_INTERVALS;
    }
}
