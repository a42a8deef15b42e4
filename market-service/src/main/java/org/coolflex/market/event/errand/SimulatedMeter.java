package org.coolflex.market.event.errand;

import java.time.Duration;
import java.util.Arrays;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.profile.TimeGrid;

/** A rehearsal's meter: every earlier day repeats the plan's baseline, and the window follows the plan. */
final class SimulatedMeter {
    private SimulatedMeter() {}

    static Intervals of(TimeGrid window, Plan plan, int daysBefore) {
        long step = window.step().toSeconds();
        int stepsInDay = (int) Duration.ofDays(1).dividedBy(window.step());
        int before = daysBefore * stepsInDay;
        double[] kw = new double[before + window.count()];
        Arrays.setAll(
                kw,
                i -> i >= before
                        ? plan.powerKw()[i - before]
                        : plan.baselineKw()[Math.min(i % stepsInDay, window.count() - 1)]);
        return Intervals.regular(window.start().toEpochSecond() - before * step, step, kw);
    }
}
