package org.coolflex.market.event.errand;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.series.Intervals;
import org.coolflex.physics.Direction;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * A resource's mean power in each step of the window, without and with its order.
 *
 * @param shortfall why the order is not met, if it is not
 */
public record Plan(
        double[] baselineKw, double[] powerKw, @Nullable String shortfall) {
    /** The mean change, in the given direction. */
    public double deliveredKw(Direction direction) {
        return direction.sign()
                * IntStream.range(0, powerKw.length)
                        .mapToDouble(step -> powerKw[step] - baselineKw[step])
                        .average()
                        .orElseThrow();
    }

    /** The means over the window's steps of a series that has even steps of its own. */
    static double[] inWindow(TimeGrid window, List<OffsetDateTime> time, double[] values) {
        long step = Duration.between(time.get(0), time.get(1)).toSeconds();
        return Intervals.regular(time.get(0).toEpochSecond(), step, values)
                .means(window.start().toEpochSecond(), window.step().toSeconds(), window.count());
    }
}
