package org.coolflex.market.microgrid.core.realtime;

import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Site;

/**
 * A site at the start of a quarter hour.
 *
 * @param runs every room, in the plan's order
 */
public record State(double batteryKwh, List<Run> runs) {

    /** Consecutive rooms of one of the plan's cohorts that have one temperature; {@code firstRoom} counts in the group. */
    public record Run(int cohort, int firstRoom, int count, double indoorC) {}

    /** The state that the plan begins from. */
    public static State initial(Plan plan) {
        Site site = plan.problem().site();
        List<Run> runs = new ArrayList<>();
        for (Cohort cohort : plan.cohorts()) {
            runs.add(new Run(
                    runs.size(),
                    cohort.firstRoom(),
                    cohort.count(),
                    site.groups().get(cohort.group()).initialC()));
        }
        return new State(site.battery().initialKwh(), runs);
    }

    /**
     * The state at a later quarter hour, if the site follows its plan until then: the battery keeps its difference from
     * the plan, and each room's fades.
     */
    public State carried(Plan plan, int fromQuarter, int toQuarter) {
        var from = new Horizon(plan, fromQuarter);
        var to = new Horizon(plan, toQuarter);
        List<Run> later = new ArrayList<>();
        for (Run run : runs) {
            Cohort cohort = plan.cohorts().get(run.cohort);
            double decay = plan.groupOf(run.cohort)
                    .room()
                    .step(3600 * Horizon.STEP_HOURS)
                    .airFromAir();
            double differenceK =
                    (run.indoorC - from.indoorC(cohort, -1, decay)) * Math.pow(decay, toQuarter - fromQuarter);
            later.add(new Run(run.cohort, run.firstRoom, run.count, to.indoorC(cohort, -1, decay) + differenceK));
        }
        double kwh = batteryKwh + to.batteryKwh(-1) - from.batteryKwh(-1);
        Battery battery = plan.problem().site().battery();
        return new State(
                Math.max(Math.min(batteryKwh, battery.minKwh()), Math.min(Math.max(batteryKwh, battery.maxKwh()), kwh)),
                later);
    }
}
