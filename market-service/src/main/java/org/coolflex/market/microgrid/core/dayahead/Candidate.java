package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.pricing.RoomProblem;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Dispatch;

/**
 * A plan that can be carried out: schedules for the rooms, and the site's best dispatch around them.
 *
 * @param siteGap by how much another dispatch around the same schedules might be better
 */
record Candidate(List<Cohort> cohorts, Dispatch dispatch, double[] regulationKw, Value value, double siteGap) {
    private static final int MOST_NODES = 5000;

    /** Dispatches the site around the schedules; {@code rooms} has each group's problem. */
    static Candidate around(List<Cohort> cohorts, Stage stage, List<RoomProblem> rooms) {
        double switching = 0;
        double discomfort = 0;
        for (Cohort cohort : cohorts) {
            switching += cohort.count() * rooms.get(cohort.group()).switching(cohort.schedule());
            discomfort += cohort.count() * rooms.get(cohort.group()).discomfort(cohort.schedule());
        }
        double[] hvacKw = Cohort.totalKw(cohorts, stage.hours());
        try (var program = LinearProgram.relaxed()) {
            SiteProgram site = siteAround(hvacKw, program, stage);
            double bound = program.solve();
            if (!site.isPossible()) {
                try (var integral = LinearProgram.integral(MOST_NODES)) {
                    SiteProgram whole = siteAround(hvacKw, integral, stage);
                    integral.solve();
                    bound = integral.bound();
                    site.fix(whole.choices());
                }
                // Solving again with the choices fixed removes what the integer solver's tolerances let through.
                program.solve();
            }
            double penalty = site.penalty();
            return new Candidate(
                    cohorts,
                    site.dispatch(),
                    site.regulationKw(),
                    new Value(program.value() - penalty + switching, penalty + discomfort),
                    program.value() - bound);
        }
    }

    Candidate orBetter(Candidate other) {
        return other.value.total() < value.total() ? other : this;
    }

    private static SiteProgram siteAround(double[] hvacKw, LinearProgram program, Stage stage) {
        var site = new SiteProgram(program, stage);
        for (int t = 0; t < hvacKw.length; t++) {
            site.hvacKw(t).setBounds(hvacKw[t], hvacKw[t]);
        }
        return site;
    }
}
