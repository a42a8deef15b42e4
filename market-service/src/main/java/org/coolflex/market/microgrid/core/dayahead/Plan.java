package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RoomGroup;

/**
 * A day-ahead plan.
 *
 * @param cohorts every room's schedule, in the order of groups and rooms
 * @param baselineKw the net import of the plan without regulation, against which an offer is measured
 * @param regulationKw the offer in each window
 * @param bound no plan that keeps the limits at least as well costs less, from the same baseline
 */
public record Plan(
        PlanProblem problem,
        List<Cohort> cohorts,
        Dispatch dispatch,
        double[] baselineKw,
        double[] regulationKw,
        double bound) {

    /** The group whose rooms the cohort at this place holds. */
    public RoomGroup groupOf(int cohort) {
        return problem.site().groups().get(cohorts.get(cohort).group());
    }

    public DayAheadCosts costs() {
        return DayAheadCosts.of(this);
    }

    /** The share of the cost by which it may exceed the least possible. */
    public double gap() {
        double cost = costs().total();
        return cost <= bound ? 0 : (cost - bound) / Math.max(Math.abs(cost), Math.abs(bound));
    }

    /** Whether an hour lies in a window where something was offered. */
    public boolean regulates(int hour) {
        return IntStream.range(0, regulationKw.length)
                .anyMatch(
                        w -> regulationKw[w] > 0 && problem.regulation().get(w).covers(hour));
    }
}
