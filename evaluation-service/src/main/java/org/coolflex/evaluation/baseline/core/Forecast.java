package org.coolflex.evaluation.baseline.core;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.series.Intervals;

/**
 * A baseline for an event that is yet to come: the mean of like days by the quarter hour. It is not adjusted, since the
 * hours before the event may not have happened.
 */
public record Forecast(
        Intervals steps, List<Double> baselineKw, List<LocalDate> daysUsed, List<SkippedDay> daysSkipped) {
    private static final long STEP_SECONDS = 900;

    public static Forecast of(Intervals meterKw, Event event, Calendar calendar, Rules rules) {
        var whole = new Intervals(new long[] {event.start()}, new long[] {event.end()}, new double[1]);
        var during = new Window(meterKw, whole.resample(event.start(), event.end(), STEP_SECONDS), event);
        Days days = Days.choose(List.of(during), calendar, rules);
        return new Forecast(
                during.steps(),
                IntStream.range(0, during.steps().size())
                        .mapToObj(step -> during.usualKw(step, days.daysBack()))
                        .toList(),
                days.daysBack().stream().map(event.day()::minusDays).toList(),
                days.skipped());
    }
}
