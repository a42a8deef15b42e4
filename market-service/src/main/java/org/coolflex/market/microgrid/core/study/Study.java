package org.coolflex.market.microgrid.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.coolflex.market.microgrid.core.dayahead.DayAheadCosts;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.Planner;
import org.coolflex.market.microgrid.core.dayahead.Replay;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.Steering;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.realtime.StepProblem;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.district.AcrossCores;

/** Runs one variant of a site day after day: a plan, then a step for every quarter hour. */
public final class Study {
    private final StudyProblem study;
    private final Site site;
    private final Forecaster forecaster;
    private final Meter steered;
    private final Meter unsteered;
    private final Consumer<Step> observer;
    private double dayAheadCost;
    private double regulationRevenue;
    private double kelvinHours;

    private Study(StudyProblem study, Variant variant, Consumer<Step> observer) {
        this.study = study;
        this.site = variant.of(study.site());
        this.forecaster = new Forecaster(study);
        this.steered = new Meter(study, site);
        this.unsteered = new Meter(study, site);
        this.observer = observer;
    }

    /** The outcome of each of {@link Variant#all}, in that order. */
    public static List<StudyOutcome> runAll(StudyProblem study, DoubleConsumer progress) {
        List<Variant> variants = Variant.all(study.batteryFactors());
        double steps = (double) variants.size() * study.conditions().steps();
        var done = new AtomicInteger();
        return AcrossCores.map(
                variants.size(),
                i -> run(study, variants.get(i), step -> progress.accept(done.incrementAndGet() / steps)));
    }

    /** Runs one variant, and shows each decision to the observer. */
    public static StudyOutcome run(StudyProblem study, Variant variant, Consumer<Step> observer) {
        return new Study(study, variant, observer).run();
    }

    private StudyOutcome run() {
        // A plan is made before the day before it has ended, so it starts from that day's plan, not from its outcome.
        Midnight expected = Midnight.first(site);
        Midnight real = expected;
        for (StudyProblem.Day day : study.days()) {
            Plan plan =
                    Planner.plan(forecaster.dayAhead(day, expected.site(site, day), expected.peakKw()), progress -> {});
            Replay.require(plan);
            DayAheadCosts costs = plan.costs();
            dayAheadCost += costs.total() + costs.regulationRevenue() - costs.peakCharge();
            regulationRevenue += costs.regulationRevenue();
            real = Midnight.after(plan, steer(plan, day, real.state(plan)));
            expected = Midnight.after(plan, State.initial(plan).carried(plan, 0, day.hours() * Horizon.PER_HOUR));
        }
        return outcome(real.batteryKwh());
    }

    private State steer(Plan plan, StudyProblem.Day day, State first) {
        State state = first;
        for (int quarter = 0; quarter < day.hours() * Horizon.PER_HOUR; quarter++) {
            int now = day.firstHour() * Horizon.PER_HOUR + quarter;
            int hour = quarter / Horizon.PER_HOUR;
            var horizon = new Horizon(plan, quarter);
            Conditions forecast = forecaster.conditions(horizon, now);
            Tariff tariff =
                    forecaster.tariff(horizon, now).afterPeak(steered.read().peakKw());
            Step step = Steering.step(new StepProblem(horizon, state, forecast, tariff, study.tracking()));
            observer.accept(step);
            steered.run(horizon, now, step.dispatch(), 0, forecast.pvKw()[0]);
            unsteered.run(
                    horizon,
                    now,
                    plan.dispatch(),
                    hour,
                    plan.problem().conditions().pvKw()[hour]);
            state = step.next();
            for (State.Run run : state.runs()) {
                Comfort comfort = plan.groupOf(run.cohort()).comfort();
                kelvinHours += run.count()
                        * Horizon.STEP_HOURS
                        * comfort.excessK(run.indoorC(), (quarter + 1) * Horizon.STEP_HOURS);
            }
        }
        return state;
    }

    private StudyOutcome outcome(double lastBatteryKwh) {
        Meter.Reading with = steered.read();
        Meter.Reading without = unsteered.read();
        double pvKwh =
                Horizon.STEP_HOURS * Arrays.stream(study.conditions().pvKw()).sum();
        return new StudyOutcome(
                dayAheadCost,
                regulationRevenue - with.forfeited(),
                with.cost(),
                with.peakCharge(),
                total(with),
                without.cost(),
                total(without),
                pvKwh > 0 ? 1 - (with.exportedKwh() + with.curtailedKwh()) / pvKwh : 0,
                pvKwh > 0 ? with.curtailedKwh() / pvKwh : 0,
                with.unservedKwh(),
                with.shortfallKwh(),
                kelvinHours,
                lastBatteryKwh - site.battery().initialKwh());
    }

    private double total(Meter.Reading reading) {
        return dayAheadCost - regulationRevenue + reading.forfeited() + reading.cost() + reading.peakCharge();
    }
}
