package org.coolflex.market.microgrid.core.dayahead;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.linear.Row;
import org.coolflex.market.microgrid.core.pricing.RoomProblem;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.RoomDynamics;

/**
 * Branch and bound over every room's hours on and off. On a small site one room is a large share of the whole, so
 * rounding can leave a gap that prices alone cannot close.
 */
final class RoomByRoom {
    static final int MOST_ROOMS = 12;

    private static final int MOST_NODES = 1000;
    private static final double INFINITY = LinearProgram.INFINITY;

    private final LinearProgram program;
    private final List<Row> power = new ArrayList<>();

    /** The best schedules found, and a value below which there is no plan. */
    record Result(List<Cohort> cohorts, double bound) {}

    private record Variables(int group, int room, MPVariable[] on, MPVariable[] powerKw) {}

    private RoomByRoom(LinearProgram program, Stage stage) {
        this.program = program;
        var site = new SiteProgram(program, stage);
        for (int t = 0; t < stage.hours(); t++) {
            power.add(program.row(0, 0).plus(-1, site.hvacKw(t)));
        }
    }

    /** Searches within a limit of nodes. Each room's least cost at the given prices tightens the relaxation. */
    static Optional<Result> search(Stage stage, List<RoomProblem> rooms, double[] pricePerKwh) {
        try (var program = LinearProgram.integral(MOST_NODES)) {
            var search = new RoomByRoom(program, stage);
            List<Variables> all = new ArrayList<>();
            for (int group = 0; group < rooms.size(); group++) {
                for (int room = 0;
                        room < stage.problem().site().groups().get(group).count();
                        room++) {
                    all.add(search.add(group, room, rooms.get(group), pricePerKwh));
                }
            }
            if (!program.trySolve()) {
                return Optional.empty();
            }
            return Optional.of(new Result(
                    all.stream().map(room -> read(room, rooms.get(room.group))).toList(), program.bound()));
        }
    }

    private Variables add(int group, int room, RoomProblem problem, double[] pricePerKwh) {
        RoomDynamics dynamics = problem.dynamics();
        var added = new Variables(group, room, new MPVariable[power.size()], new MPVariable[power.size()]);
        MPVariable[] indoorC = new MPVariable[power.size()];
        Row ownCost = program.row(problem.respond(pricePerKwh).bound(), INFINITY);
        for (int t = 0; t < power.size(); t++) {
            MPVariable on = program.choice();
            MPVariable kw = program.variable(0, dynamics.maxKw(), 0);
            MPVariable excessK = program.variable(0, INFINITY, problem.discomfortPerKelvinHour());
            indoorC[t] = program.variable(-INFINITY, INFINITY, 0);
            program.row(-INFINITY, 0).plus(1, kw).plus(-dynamics.maxKw(), on);
            program.row(0, INFINITY).plus(1, kw).plus(-dynamics.minKw(), on);
            program.row(-INFINITY, dynamics.maxC()[t]).plus(1, indoorC[t]).plus(-1, excessK);
            program.row(dynamics.minC()[t], INFINITY).plus(1, indoorC[t]).plus(1, excessK);
            double knownC = dynamics.next(t, t == 0 ? problem.initialC() : 0, 0);
            Row heat = program.row(knownC, knownC).plus(1, indoorC[t]).plus(dynamics.coolingKPerKw(), kw);
            if (t > 0) {
                heat.plus(-dynamics.decay(), indoorC[t - 1]);
                MPVariable switched = program.variable(0, 1, problem.switchCost());
                program.row(0, INFINITY).plus(1, switched).plus(1, on).plus(-1, added.on[t - 1]);
                program.row(0, INFINITY).plus(1, switched).plus(-1, on).plus(1, added.on[t - 1]);
                ownCost.plus(problem.switchCost(), switched);
            }
            ownCost.plus(pricePerKwh[t], kw).plus(problem.discomfortPerKelvinHour(), excessK);
            power.get(t).plus(1, kw);
            added.on[t] = on;
            added.powerKw[t] = kw;
        }
        return added;
    }

    private static Cohort read(Variables room, RoomProblem problem) {
        double[] powerKw = LinearProgram.values(room.powerKw);
        long on = 0;
        for (int t = 0; t < powerKw.length; t++) {
            boolean running = room.on[t].solutionValue() > 0.5;
            on |= running ? 1L << t : 0;
            powerKw[t] = running ? Math.max(problem.dynamics().minKw(), powerKw[t]) : 0;
        }
        return new Cohort(room.group, room.room, 1, problem.dynamics().follow(problem.initialC(), on, powerKw));
    }
}
