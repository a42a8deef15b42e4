package org.coolflex.platform.profile;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;

/** Spreads a list of values evenly over a horizon, unless their number looks like a slip. */
final class EqualSteps {
    private static final long MINUTE = 60;
    private static final long HOUR = 3600;

    private EqualSteps() {}

    static Intervals fill(String field, List<Double> values, Measure measure, TimeGrid grid) {
        long gridStep = grid.step().toSeconds();
        long horizon = gridStep * grid.count();
        int count = values.size();
        if (count == 0 || horizon % count != 0 || (count > 1 && !isRound(horizon / count, gridStep))) {
            throw new InvalidInputException("%s: %d values do not fill %s in round, equal steps; give %s"
                    .formatted(field, count, describe(horizon), fittingCounts(horizon, gridStep)));
        }
        for (int i = 0; i < count; i++) {
            if (!measure.admits(values.get(i))) {
                throw measure.refusal(field + "[" + i + "]", values.get(i));
            }
        }
        return Intervals.regular(
                grid.start().toEpochSecond(),
                horizon / count,
                values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Round by the clock or by the grid. 25 values for a day would each last 57.6 minutes, which nobody means. */
    private static boolean isRound(long step, long gridStep) {
        return HOUR % step == 0
                || step % HOUR == 0
                || gridStep % step == 0
                || (step % gridStep == 0 && step % MINUTE == 0);
    }

    private static String fittingCounts(long horizon, long gridStep) {
        return LongStream.of(horizon, HOUR, 30 * MINUTE, 15 * MINUTE, 5 * MINUTE, gridStep)
                .filter(step -> horizon % step == 0)
                .map(step -> horizon / step)
                .distinct()
                .sorted()
                .mapToObj(count -> count + " (" + describe(horizon / count) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String describe(long seconds) {
        Duration length = Duration.ofSeconds(seconds);
        if (seconds % HOUR == 0) {
            return length.toHours() + " h";
        }
        return seconds % MINUTE == 0 ? length.toMinutes() + " min" : seconds + " s";
    }
}
