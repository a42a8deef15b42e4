package org.coolflex.market.microgrid.core.realtime;

import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RoomGroup;

/**
 * What a replay of a step's first quarter hour measured, from its setpoints alone.
 *
 * @param converged whether the solver reached its tolerance
 */
public record SteeringCheck(
        double balanceErrorKw,
        int roomsOutOfBand,
        double maxComfortExcessK,
        double batteryOutOfRangeKwh,
        double regulationShortfallKw,
        boolean converged) {

    public static SteeringCheck of(Step step) {
        StepProblem problem = step.problem();
        Horizon horizon = problem.horizon();
        Conditions conditions = problem.conditions();
        double outdoorC = conditions.outdoorC()[0];
        double hvacKw = 0;
        double worstK = 0;
        int outOfBand = 0;
        for (int i = 0; i < step.rooms().size(); i++) {
            State.Run run = problem.state().runs().get(i);
            RoomGroup group = horizon.plan().groupOf(run.cohort());
            double kw = step.rooms().get(i).powerKw()[0];
            double settledC = group.room().settledC(kw, outdoorC, conditions.irradianceWPerM2()[0]);
            double indoorC =
                    group.room().step(3600 * Horizon.STEP_HOURS).airC(run.indoorC(), run.indoorC(), settledC, outdoorC);
            double excessK = group.comfort().excessK(indoorC, (horizon.quarter() + 1) * Horizon.STEP_HOURS);
            hvacKw += run.count() * kw;
            worstK = Math.max(worstK, excessK);
            outOfBand += excessK > Comfort.TOLERANCE_K ? run.count() : 0;
        }
        Dispatch flows = step.dispatch();
        Battery battery = problem.site().battery();
        double levelKwh = battery.after(
                problem.state().batteryKwh(), flows.chargeKw()[0], flows.dischargeKw()[0], Horizon.STEP_HOURS);
        double suppliedKw = flows.netImportKw(0) + flows.pvKw()[0] + flows.dischargeKw()[0] + flows.unservedKw()[0];
        return new SteeringCheck(
                Math.abs(suppliedKw - conditions.loadKw()[0] - hvacKw - flows.chargeKw()[0]),
                outOfBand,
                worstK,
                Math.abs(levelKwh - battery.withinRange(levelKwh)),
                Math.max(0, horizon.floorKw(0) - flows.netImportKw(0)),
                step.accurate());
    }
}
