package org.coolflex.market.microgrid.core.realtime;

import java.util.Arrays;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.market.microgrid.core.site.Tariff;

/**
 * The four hours from one quarter hour of a plan, and what the plan foresaw for them. Past its end the plan is taken
 * to repeat, since tomorrow's is not known and its battery ends where it began.
 */
public record Horizon(Plan plan, int quarter) {
    public static final int STEPS = 16;
    public static final int PER_HOUR = 4;
    public static final double STEP_HOURS = 1.0 / PER_HOUR;

    /** An hourly series of the plan, in the horizon's steps. */
    public double[] of(double[] hourly) {
        double[] values = new double[STEPS];
        Arrays.setAll(values, t -> hourly[hour(t)]);
        return values;
    }

    public Conditions conditions() {
        return plan.problem().conditions().map(this::of);
    }

    public Tariff tariff() {
        return plan.problem().tariff().map(this::of);
    }

    /** The planned level at the end of a step; step −1 ends where the horizon begins. */
    public double batteryKwh(int step) {
        return between(
                plan.problem().site().battery().initialKwh(), plan.dispatch().batteryKwh(), step, 1);
    }

    /** A cohort's planned schedule. */
    Schedule schedule(Cohort cohort, double stepDecay) {
        long on = 0;
        double[] indoorC = new double[STEPS];
        for (int t = 0; t < STEPS; t++) {
            on |= cohort.schedule().isOn(hour(t)) ? 1L << t : 0;
            indoorC[t] = indoorC(cohort, t, stepDecay);
        }
        return new Schedule(on, of(cohort.schedule().powerKw()), indoorC);
    }

    /** A cohort's planned temperature at the end of a step, given what its rooms keep of a difference over one step. */
    double indoorC(Cohort cohort, int step, double stepDecay) {
        return between(
                plan.problem().site().groups().get(cohort.group()).initialC(),
                cohort.schedule().indoorC(),
                step,
                stepDecay);
    }

    /** The least net import that keeps an award (equation 33); minus infinity outside an awarded window. */
    public double floorKw(int step) {
        int hour = (quarter + step) / PER_HOUR;
        return plan.regulates(hour) ? plan.dispatch().netImportKw(hour) : Double.NEGATIVE_INFINITY;
    }

    private int hour(int step) {
        return (quarter + step) / PER_HOUR % plan.problem().hours();
    }

    /** Within an hour of constant power, each quarter's change is {@code decay} times the one before. */
    private double between(double initial, double[] atHourEnds, int step, double decay) {
        if (quarter + step < 0) {
            return initial;
        }
        double whole = 0;
        double done = 0;
        double change = 1;
        for (int part = 0; part < PER_HOUR; part++) {
            whole += change;
            done += part <= (quarter + step) % PER_HOUR ? change : 0;
            change *= decay;
        }
        int hour = hour(step);
        double start = hour == 0 ? initial : atHourEnds[hour - 1];
        return start + (atHourEnds[hour] - start) * done / whole;
    }
}
