package org.coolflex.benchmarks.allocation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.coolflex.allocation.plan.core.Allocator;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Commission;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Terms;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.thermal.example.ExampleDistrict;

/**
 * A whole allocation of 300 buildings beside the LP over every one of them, and stage 1's two solvers beside each other.
 * The argument is how many seconds the large LP may take: 60 unless given.
 */
public final class PlanSpeedBenchmark {

    private static final int RUNS = 5;

    private PlanSpeedBenchmark() {}

    public static void main(String[] arguments) {
        StepWeather weather = Scenarios.weather(10);
        solvers(weather);
        District district = new ExampleDistrict(300, 6, 1).model();
        List<Baseline> blocks = Scenarios.baselines(district, weather);
        Commission commission = commission(blocks);
        double planSeconds =
                Scenarios.medianSeconds(RUNS, () -> Allocator.allocate(district, weather, commission, progress -> {}));
        System.out.printf("300 buildings, with baseline, payouts and replay: %.3f s%n", planSeconds);

        var limit = Duration.ofSeconds(arguments.length > 0 ? Long.parseLong(arguments[0]) : 60);
        Terms terms = commission.terms(blocks);
        Optional<Duration> solved = AllBuildingLp.timeToSolve(blocks, terms.demand(), terms.prices(), limit);
        double lpSeconds = solved.orElse(limit).toMillis() / 1e3;
        System.out.printf(
                "The LP over every building: %1$s%2$.0f s, which is %1$s%3$.0f times as long (target 50)%n",
                solved.isPresent() ? "" : "more than ", lpSeconds, lpSeconds / planSeconds);
    }

    private static void solvers(StepWeather weather) {
        System.out.println("Stage 1      GLOP  interior point  difference in value");
        for (int count : new int[] {1, 4, 12, 40}) {
            List<Baseline> blocks = Scenarios.baselines(new ExampleDistrict(10 * count, count, 1).model(), weather);
            Programme programme = Planner.plan(blocks, commission(blocks).terms(blocks), () -> {})
                    .game()
                    .programme();
            double[] values = new double[2];
            System.out.printf(
                    "%2d blocks %6.3f s %13.3f s %20.1e%n",
                    count,
                    Scenarios.medianSeconds(
                            count > 12 ? 1 : RUNS,
                            () -> values[0] =
                                    Solver.GLOP.solve(programme, () -> {}).value()),
                    Scenarios.medianSeconds(
                            RUNS,
                            () -> values[1] = Solver.INTERIOR_POINT
                                    .solve(programme, () -> {})
                                    .value()),
                    Math.abs(values[1] / values[0] - 1));
        }
    }

    private static Commission commission(List<Baseline> blocks) {
        return Commission.of(Scenarios.orders(blocks.get(0).weather(), Scenarios.peakKw(blocks) / 10), null);
    }
}
