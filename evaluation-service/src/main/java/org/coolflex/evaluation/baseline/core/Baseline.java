package org.coolflex.evaluation.baseline.core;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.series.Intervals;
import org.coolflex.physics.Direction;

/**
 * What a meter would have shown without an event, from the same clock times of like days.
 *
 * @param meteredKw the event's intervals, as the meter has them
 * @param baselineKw for each of those, adjusted
 * @param deliveredKw the mean over the event; negative if the load moved the wrong way
 */
public record Baseline(
        Intervals meteredKw,
        List<Double> baselineKw,
        double deliveredKw,
        double deliveredKwh,
        Correction correction,
        List<LocalDate> daysUsed,
        List<SkippedDay> daysSkipped,
        List<String> warnings) {
    private static final long HOUR = 3600;

    public static Baseline of(Intervals meterKw, Event event, Calendar calendar, Rules rules) {
        Window during = Window.of(
                meterKw, event.start(), event.end(), event, "during the event; upload readings that cover it");
        Days days;
        Correction correction = Correction.NONE;
        if (rules.adjustment() == Adjustment.NONE) {
            days = Days.choose(List.of(during), calendar, rules);
        } else {
            // The last hour is left out, since a building may already be preparing for the event.
            Window before = Window.of(
                    meterKw,
                    event.start() - 4 * HOUR,
                    event.start() - HOUR,
                    event,
                    "in the hours that adjust the baseline; upload readings that cover them, or set adjustment to none");
            days = Days.choose(List.of(during, before), calendar, rules);
            correction = Correction.of(before.meteredKw(), before.usualKw(days.daysBack()), rules);
        }
        List<Double> baselineKw = IntStream.range(0, during.steps().size())
                .mapToObj(step -> during.usualKw(step, days.daysBack()))
                .map(correction::apply)
                .toList();
        double belowKw = during.mean(baselineKw::get) - during.meteredKw();
        double deliveredKw = event.direction() == Direction.REDUCE ? belowKw : 0 - belowKw;
        return new Baseline(
                during.steps(),
                baselineKw,
                deliveredKw,
                deliveredKw * (event.end() - event.start()) / HOUR,
                correction,
                days.daysBack().stream().map(event.day()::minusDays).toList(),
                days.skipped(),
                Stream.concat(correction.warnings().stream(), cutReadings(meterKw, event))
                        .toList());
    }

    /** A reading's energy is spread evenly, so one that is only partly in the event hides some of the delivery. */
    private static Stream<String> cutReadings(Intervals meterKw, Event event) {
        return Stream.of(event.start(), event.end())
                .filter(edge -> meterKw.between(edge - 1, edge + 1).size() == 1
                        && meterKw.gaps(edge - 1, edge + 1).isEmpty())
                .map(edge -> "One reading spans the event's edge at " + event.time(edge)
                        + ", which blurs the delivery; upload finer readings if the meter has them");
    }
}
