package org.coolflex.market.microgrid.core.realtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.coolflex.market.microgrid.core.qp.BalanceProgram;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * The rolling quadratic programme of Sun and others (equations 32 and 33): the cheapest next four hours at real-time
 * prices that stay near the day-ahead plan.
 */
public final class Steering {
    private final StepProblem problem;
    private final BalanceProgram program;
    private final SteeredGrid grid;
    private final SteeredBattery battery;
    private List<BatteryMode> modes;
    private boolean accurate;

    private Steering(StepProblem problem, double[] loadKw, List<BatteryMode> modes) {
        this.problem = problem;
        this.modes = modes;
        double sizeKw = 1
                + problem.site().mostHvacKw()
                + Arrays.stream(loadKw).max().orElseThrow()
                + Arrays.stream(problem.conditions().pvKw()).max().orElseThrow();
        program = new BalanceProgram(loadKw, sizeKw);
        grid = new SteeredGrid(program, problem);
        battery = new SteeredBattery(program, problem, modes);
    }

    public static Step step(StepProblem problem) {
        List<SteeredRoom> rooms = problem.state().runs().stream()
                .map(run -> SteeredRoom.of(problem, run))
                .toList();
        List<Schedule> wanted = rooms.stream().map(SteeredRoom::wanted).toList();
        // With the rooms as a fixed load the programme is tiny, and shows in which steps the battery needs a mode.
        double[] loadKw = hvacKw(problem, wanted);
        Arrays.setAll(loadKw, t -> loadKw[t] + problem.conditions().loadKw()[t]);
        var alone = new Steering(problem, loadKw, Collections.nCopies(Horizon.STEPS, BatteryMode.EITHER));
        alone.solve();
        if (problem.site().roomsHeld() || rooms.isEmpty()) {
            return alone.result(wanted);
        }
        var whole = new Steering(problem, problem.conditions().loadKw(), alone.modes);
        Penalties penalties = problem.penalties();
        List<Supplier<Schedule>> schedules = rooms.stream()
                .map(room -> room.addTo(whole.program, problem.tracking(), penalties))
                .toList();
        whole.solve();
        return whole.result(schedules.stream().map(Supplier::get).toList());
    }

    private void solve() {
        double priceScale = Horizon.STEP_HOURS * problem.penalties().scale();
        while (true) {
            accurate = program.solve(priceScale);
            List<BatteryMode> resolved = battery.resolved(modes);
            if (resolved.equals(modes)) {
                return;
            }
            modes = resolved;
            battery.allow(modes);
        }
    }

    private Step result(List<Schedule> rooms) {
        return new Step(
                problem, grid.dispatch(battery, hvacKw(problem, rooms)), rooms, grid.shortfallKw(), modes, accurate);
    }

    private static double[] hvacKw(StepProblem problem, List<Schedule> rooms) {
        double[] totalKw = new double[Horizon.STEPS];
        for (int i = 0; i < rooms.size(); i++) {
            int count = problem.state().runs().get(i).count();
            for (int t = 0; t < totalKw.length; t++) {
                totalKw[t] += count * rooms.get(i).powerKw()[t];
            }
        }
        return totalKw;
    }
}
