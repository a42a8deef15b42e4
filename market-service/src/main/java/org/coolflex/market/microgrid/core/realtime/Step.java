package org.coolflex.market.microgrid.core.realtime;

import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * A real-time decision over its whole horizon, of which the first quarter hour is carried out.
 *
 * @param rooms the schedule of each of the state's runs
 * @param shortfallKw what is missing of an awarded regulation
 * @param modes what the battery was allowed to do in each step
 * @param accurate whether the solver reached its tolerance
 */
public record Step(
        StepProblem problem,
        Dispatch dispatch,
        List<Schedule> rooms,
        double[] shortfallKw,
        List<BatteryMode> modes,
        boolean accurate) {

    /** The state a quarter hour later, if the forecasts hold. */
    public State next() {
        List<State.Run> runs = new ArrayList<>();
        for (State.Run run : problem.state().runs()) {
            runs.add(new State.Run(
                    run.cohort(),
                    run.firstRoom(),
                    run.count(),
                    rooms.get(runs.size()).indoorC()[0]));
        }
        return new State(dispatch.batteryKwh()[0], runs);
    }
}
