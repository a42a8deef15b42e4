package org.coolflex.evaluation.capacity.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/**
 * What a fleet is asked to do, and in what weather.
 *
 * @param telemetryOutdoorC outdoors when the telemetry was taken
 * @param allowedK how far a controller may go beyond the deadband; null to use each unit's tolerance instead
 */
public record Regulation(
        Direction direction,
        double minutes,
        double outdoorC,
        double irradianceWPerM2,
        double telemetryOutdoorC,
        @Nullable Double allowedK) {

    private static final double[] USUAL_MINUTES = {5, 10, 15, 30, 60, 120, 240};

    /** A reduction within each unit's tolerance, without sun, in the weather of the telemetry. */
    public static Regulation reduce(double minutes, double outdoorC) {
        return new Regulation(Direction.REDUCE, minutes, outdoorC, 0, outdoorC, null);
    }

    boolean reduces() {
        return direction == Direction.REDUCE;
    }

    /** The durations of the capacity curve, in order, with the requested one among them. */
    double[] curveMinutes() {
        return DoubleStream.concat(DoubleStream.of(USUAL_MINUTES), DoubleStream.of(minutes))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The place of the requested duration in {@link #curveMinutes}. */
    int requested() {
        return Arrays.binarySearch(curveMinutes(), minutes);
    }
}
