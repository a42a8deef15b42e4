package org.coolflex.benchmarks.microgrid;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.dayahead.Planner;
import org.coolflex.market.microgrid.core.dayahead.Replay;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.Steering;
import org.coolflex.market.microgrid.core.realtime.SteeringCheck;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.realtime.StepProblem;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.core.reference.WholeMilp;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.Site;

/**
 * Times plans and real-time steps on generated sites. With the argument {@code whole} it times the undecomposed MILP
 * instead; a second argument gives each solver that many seconds.
 */
public final class MicrogridBenchmark {
    private static final double TARGET_GAP = 0.01;
    private static final int STEPS = 96;

    private record Timed<T>(T result, double seconds) {
        static <T> Timed<T> of(Supplier<T> work) {
            long start = System.nanoTime();
            T result = work.get();
            return new Timed<>(result, (System.nanoTime() - start) / 1e9);
        }
    }

    private record Times(double plan, double steps) {}

    private MicrogridBenchmark() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            compare(args.length > 1 ? Integer.parseInt(args[1]) : 25);
            return;
        }
        measure("The paper's site, in a fresh JVM (targets 1 s and 5 s; the paper 2 s and 60 s)", ExampleSite.paper());
        measure("The paper's site again", ExampleSite.paper());
        measure("1,000 different rooms (targets 10 s, 1% and 10 s)", ExampleSite.varied(1000, 1));
        Times thousand = measure("1,000 different rooms again", ExampleSite.varied(1000, 1));
        Times more = measure("10,000 different rooms", ExampleSite.varied(10_000, 1));
        System.out.printf(
                "Ten times the rooms (target 12×): plan %.1f×, steps %.1f×%n",
                more.plan / thousand.plan, more.steps / thousand.steps);
    }

    private static Times measure(String title, Site site) {
        Timed<Plan> plan = plan(site);
        Timed<Integer> steps = Timed.of(() -> steer(plan.result));
        System.out.printf(
                "%s%n  plan %.2f s, cost %.2f, %.4f%% above its bound; %d steps %.2f s, %d with a fault%n",
                title,
                plan.seconds,
                plan.result.costs().total(),
                100 * plan.result.gap(),
                STEPS,
                steps.seconds,
                steps.result);
        return new Times(plan.seconds, steps.seconds);
    }

    private static Timed<Plan> plan(Site site) {
        return Timed.of(() -> {
            Plan plan = Planner.plan(ExampleSite.summerDay(site), progress -> {});
            Replay.require(plan);
            return plan;
        });
    }

    /** Steers through a day whose real-time price wanders around the day-ahead one, and counts the faulty steps. */
    private static int steer(Plan plan) {
        var random = new SplittableRandom(1);
        State state = State.initial(plan);
        double spread = 0;
        int faults = 0;
        for (int quarter = 0; quarter < STEPS; quarter++) {
            var horizon = new Horizon(plan, quarter);
            spread = 0.8 * spread + 0.015 * random.nextGaussian();
            double[] prices = horizon.tariff().pricePerKwh();
            for (int t = 0; t < prices.length; t++) {
                prices[t] += spread * Math.pow(0.8, t);
            }
            Step step = Steering.step(new StepProblem(
                    horizon, state, horizon.conditions(), horizon.tariff().withPrices(prices, null), Tracking.PAPER));
            SteeringCheck check = SteeringCheck.of(step);
            if (!check.converged() || check.roomsOutOfBand() > 0 || check.balanceErrorKw() > Dispatch.TOLERANCE_KW) {
                faults++;
            }
            state = step.next();
        }
        return faults;
    }

    private static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters) {
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) {
            // At its time limit HiGHS ends with a status that the Java binding lacks, and gives no solution.
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
    }

    /** Each solver gets only the first of the two stages, and is judged against the better bound that prices give. */
    private static void compare(int seconds) {
        Timed<Plan> both = plan(ExampleSite.varied(1000, 1));
        PlanProblem day = both.result.problem();
        var firstStage = new PlanProblem(day.site(), day.conditions(), day.tariff(), List.of());
        double bound = Planner.plan(firstStage, progress -> {}).bound();
        System.out.printf(
                "1,000 different rooms, both stages by prices, in a fresh JVM: %.2f s (target 10× faster)%n",
                both.seconds);
        for (String engine : List.of("HIGHS", "SCIP", "CBC", "SAT")) {
            try (var whole = new WholeMilp(engine, firstStage, new double[0])) {
                MPSolver solver = whole.solver();
                var parameters = new MPSolverParameters();
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, TARGET_GAP);
                // These two take the gap only in their own words.
                if (engine.equals("HIGHS")) {
                    solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + TARGET_GAP);
                } else if (engine.equals("SAT")) {
                    solver.setSolverSpecificParametersAsString("num_workers: 2 relative_gap_limit: " + TARGET_GAP);
                }
                solver.setTimeLimit(1000L * seconds);
                Timed<MPSolver.ResultStatus> run = Timed.of(() -> solve(solver, parameters));
                parameters.delete();
                boolean found =
                        run.result == MPSolver.ResultStatus.OPTIMAL || run.result == MPSolver.ResultStatus.FEASIBLE;
                System.out.printf(
                        "  whole MILP, first stage, %s: %s after %.1f s (%.1f×), %s%n",
                        engine,
                        run.result,
                        run.seconds,
                        run.seconds / both.seconds,
                        found
                                ? "%.2f%% above the bound"
                                        .formatted(100
                                                * (1
                                                        - bound
                                                                / solver.objective()
                                                                        .value()))
                                : "no plan");
            }
        }
    }
}
