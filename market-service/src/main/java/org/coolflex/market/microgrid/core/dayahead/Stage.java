package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.Site;

/**
 * One of the two day-ahead optimisations: the energy market alone, which has no windows, or with regulation.
 *
 * @param baselineKw the first stage's net import
 */
record Stage(PlanProblem problem, Penalties penalties, List<RegulationWindow> windows, double[] baselineKw) {
    static Stage energy(PlanProblem problem) {
        return new Stage(problem, problem.penalties(), List.of(), new double[0]);
    }

    Stage withRegulation(double[] netImportKw) {
        return new Stage(problem, penalties, problem.regulation(), netImportKw);
    }

    /** The same stage with an import limit that is lower by a margin. */
    Stage tightened(double marginKw) {
        Site site = problem.site();
        var tight = new Site(
                Math.max(0, site.importLimitKw() - marginKw),
                site.exportLimitKw(),
                site.battery(),
                site.groups(),
                site.roomsHeld());
        return new Stage(
                new PlanProblem(tight, problem.conditions(), problem.tariff(), problem.regulation()),
                penalties,
                windows,
                baselineKw);
    }

    int hours() {
        return problem.hours();
    }
}
