package org.coolflex.market.microgrid.core.realtime;

import java.util.function.Supplier;
import org.coolflex.market.microgrid.core.qp.BalanceProgram;
import org.coolflex.market.microgrid.core.qp.Series;
import org.coolflex.market.microgrid.core.qp.Store;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.RoomDynamics;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Schedule;

/** A run of rooms over the horizon, with the schedule that it is drawn towards. */
record SteeredRoom(RoomGroup group, State.Run run, RoomDynamics dynamics, Schedule wanted) {

    static SteeredRoom of(StepProblem problem, State.Run run) {
        Horizon horizon = problem.horizon();
        Cohort cohort = horizon.plan().cohorts().get(run.cohort());
        RoomGroup group = horizon.plan().groupOf(run.cohort());
        RoomDynamics dynamics = RoomDynamics.of(
                group, problem.conditions(), horizon.quarter() * Horizon.STEP_HOURS, Horizon.STEP_HOURS);
        return new SteeredRoom(
                group,
                run,
                dynamics,
                problem.site().roomsHeld() ? dynamics.held(run.indoorC()) : horizon.schedule(cohort, dynamics.decay()));
    }

    /** Adds the rooms to a programme, and returns the way to read their schedule once it is solved. */
    Supplier<Schedule> addTo(BalanceProgram program, Tracking tracking, Penalties penalties) {
        long on = Commitment.of(dynamics, run.indoorC(), wanted);
        int count = run.count();
        double[] inflowK = dynamics.driftK().clone();
        inflowK[0] = dynamics.next(0, run.indoorC(), 0);
        Store store = program.store(dynamics.decay(), inflowK, count * dynamics.maxKw());
        Series powerKw =
                store.flow(-dynamics.coolingKPerKw(), count).tracking(wanted.powerKw(), count * tracking.roomPower());
        Series inBandC = store.level(1).tracking(wanted.indoorC(), count * tracking.roomTemperature());
        Series tooWarmK = store.level(1);
        Series tooColdK = store.level(-1);
        double pricePerK = count * Horizon.STEP_HOURS * penalties.discomfortPerKelvinHour(group.room());
        double warmestC = run.indoorC();
        double coldestC = run.indoorC();
        for (int t = 0; t < Horizon.STEPS; t++) {
            double leastKw = Schedule.isOn(on, t) ? dynamics.minKw() : 0;
            double mostKw = Schedule.isOn(on, t) ? dynamics.maxKw() : 0;
            warmestC = dynamics.next(t, warmestC, leastKw);
            coldestC = dynamics.next(t, coldestC, mostKw);
            powerKw.set(t, leastKw, mostKw, 0);
            inBandC.set(t, dynamics.minC()[t], dynamics.maxC()[t], 0);
            tooWarmK.set(t, 0, allowance(warmestC - dynamics.maxC()[t]), pricePerK);
            tooColdK.set(t, 0, allowance(dynamics.minC()[t] - coldestC), pricePerK);
        }
        return () -> dynamics.follow(run.indoorC(), on, powerKw.values());
    }

    /** An excess that cannot be reached needs no variable; any other gets space, which an interior point needs. */
    private static double allowance(double reachableK) {
        return reachableK < -Comfort.TOLERANCE_K ? 0 : reachableK + 1;
    }
}
