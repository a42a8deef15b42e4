package org.coolflex.thermal.simulation.core;

import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.physics.district.StepWeather;

/**
 * How computed steps are gathered into the intervals of a result. The last interval may be shorter than the others.
 *
 * @param start the start of the horizon, in the zone that times are shown in
 * @param minutes the length of an interval, a multiple of the step
 * @param warnings what the result should say about its inputs
 */
public record Reporting(ZonedDateTime start, int minutes, StepWeather weather, List<String> warnings) {
    /** Four decimals are far finer than the model, and take a third of the space of a whole double. */
    public static final int DECIMALS = 4;

    private static final double SCALE = Math.pow(10, DECIMALS);

    static double rounded(double value) {
        return Math.round(value * SCALE) / SCALE;
    }

    static double[] rounded(double[] values) {
        return Arrays.stream(values).map(Reporting::rounded).toArray();
    }

    public int size() {
        return interval(weather.steps() - 1) + 1;
    }

    int interval(int step) {
        return step / stepsPerInterval();
    }

    /** The weight of a step in the mean of its interval. */
    double share(int step) {
        return 1.0 / Math.min(stepsPerInterval(), weather.steps() - interval(step) * stepsPerInterval());
    }

    /** When a step begins. Steps are equal in elapsed time, so a clock change shows as a change of offset. */
    OffsetDateTime timeOf(int step) {
        return start.plusMinutes((long) step * weather.stepMinutes()).toOffsetDateTime();
    }

    List<OffsetDateTime> times() {
        return IntStream.range(0, size())
                .mapToObj(i -> timeOf(i * stepsPerInterval()))
                .toList();
    }

    double[] outdoorC() {
        double[] means = new double[size()];
        for (int step = 0; step < weather.steps(); step++) {
            means[interval(step)] += share(step) * weather.horizon().get(step).outdoorC();
        }
        return rounded(means);
    }

    private int stepsPerInterval() {
        return minutes / weather.stepMinutes();
    }
}
