package org.coolflex.market.microgrid.core.study;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/**
 * All that a study's decisions know of the future. Errors depend on the seed and the time alone, so every case meets the
 * same ones. Beyond the study's end, the plan's own forecasts stand in.
 */
record Forecaster(StudyProblem study) {
    private static final int PER_HOUR = Horizon.PER_HOUR;

    /** The day's problem, as it looks when the day-ahead prices are published. */
    PlanProblem dayAhead(StudyProblem.Day day, Site site, double peakSoFarKw) {
        UnaryOperator<double[]> hourly = quarters -> IntStream.range(day.firstHour(), day.firstHour() + day.hours())
                .mapToDouble(hour -> Arrays.stream(quarters, hour * PER_HOUR, (hour + 1) * PER_HOUR)
                                .sum()
                        / PER_HOUR)
                .toArray();
        Conditions real = study.conditions().map(hourly);
        double error = study.foresight().perfect() ? 0 : study.foresight().dayAheadPvError();
        SplittableRandom random = random(-1 - day.firstHour());
        double[] pvKw = Arrays.stream(real.pvKw())
                .map(kw -> kw * Math.max(0, 1 + error * random.nextGaussian()))
                .toArray();
        return new PlanProblem(
                site, real.withPv(pvKw), study.tariff().map(hourly).afterPeak(peakSoFarKw), day.regulation());
    }

    /** The conditions over a horizon that begins at a quarter hour of the study. PV's error is a random walk. */
    Conditions conditions(Horizon horizon, int now) {
        Conditions planned = horizon.conditions();
        Conditions real = study.conditions();
        double[] pvKw = ahead(real.pvKw(), now, planned.pvKw());
        SplittableRandom random = random(now);
        double error = 0;
        for (int t = 0; t < pvKw.length && !study.foresight().perfect(); t++) {
            error += study.foresight().stepPvError() * random.nextGaussian();
            pvKw[t] *= Math.max(0, 1 + error);
        }
        return new Conditions(
                pvKw,
                ahead(real.loadKw(), now, planned.loadKw()),
                ahead(real.outdoorC(), now, planned.outdoorC()),
                ahead(real.irradianceWPerM2(), now, planned.irradianceWPerM2()));
    }

    /** The day's day-ahead prices plus the present spread, fading. */
    Tariff tariff(Horizon horizon, int now) {
        Tariff planned = horizon.tariff();
        double[] dayAhead = planned.pricePerKwh();
        double spread = study.realTimePerKwh()[now] - dayAhead[0];
        double[] prices = IntStream.range(0, Horizon.STEPS)
                .mapToDouble(t -> dayAhead[t]
                        + spread
                                * Math.pow(
                                        0.5,
                                        t
                                                * Horizon.STEP_HOURS
                                                / study.foresight().spreadHalfLifeHours()))
                .toArray();
        return planned.withPrices(
                study.foresight().perfect() ? ahead(study.realTimePerKwh(), now, prices) : prices,
                planned.separateExportPerKwh());
    }

    private static double[] ahead(double[] real, int now, double[] otherwise) {
        double[] values = otherwise.clone();
        System.arraycopy(real, now, values, 0, Math.min(values.length, real.length - now));
        return values;
    }

    private SplittableRandom random(int moment) {
        return new SplittableRandom(new SplittableRandom(study.foresight().seed()).nextLong() + moment);
    }
}
