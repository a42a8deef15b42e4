package org.coolflex.benchmarks.control;

import static org.coolflex.allocation.control.core.Strategy.PRIORITY;
import static org.coolflex.allocation.control.core.Strategy.SETPOINT;
import static org.coolflex.allocation.control.core.Strategy.STATE_QUEUE;
import static org.coolflex.physics.Direction.INCREASE;
import static org.coolflex.physics.Direction.REDUCE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.physics.Direction;

/** Compares the strategies on 6,000 units from a skewed start. The argument is the number of seeds. */
public final class ControlAccuracyBenchmark {
    private static final int HOURS = 5;

    private record Trial(
            String name,
            Direction direction,
            Strategy strategy,
            boolean preTransfer,
            double ignoring,
            double error,
            double bias) {
        ControlRun run(PaperCase paper, long seed) {
            return PaperCase.run(
                    paper.mandate(direction, strategy, preTransfer, HOURS),
                    new Scenario(Scenario.Start.TELEMETRY, ignoring, error, bias, seed));
        }
    }

    private static final List<Trial> TRIALS = List.of(
            new Trial("priority (target 1%, rebound 20%)", REDUCE, PRIORITY, true, 0, 0, 0),
            new Trial("state-queue (the paper: 12.7%, 3.39 min)", REDUCE, STATE_QUEUE, true, 0, 0, 0),
            new Trial("state-queue, no pre-transfer", REDUCE, STATE_QUEUE, false, 0, 0, 0),
            new Trial("setpoint", REDUCE, SETPOINT, true, 0, 0, 0),
            new Trial("no control (every unit ignores)", REDUCE, PRIORITY, true, 1, 0, 0),
            new Trial("priority, increase", INCREASE, PRIORITY, true, 0, 0, 0),
            new Trial("state-queue, increase", INCREASE, STATE_QUEUE, true, 0, 0, 0),
            new Trial("priority, 10% ignore, ±20% (target 3%)", REDUCE, PRIORITY, true, 0.1, 0.2, 0),
            new Trial("priority, 10% ignore, all +20%", REDUCE, PRIORITY, true, 0.1, 0, 0.2),
            new Trial("priority, 10% ignore, all −20%", REDUCE, PRIORITY, true, 0.1, 0, -0.2),
            new Trial("state-queue, 10% ignore, ±20%", REDUCE, STATE_QUEUE, true, 0.1, 0.2, 0));

    private ControlAccuracyBenchmark() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        List<PaperCase> cases = LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> PaperCase.of(6000, seed))
                .toList();
        double percent = 100 / cases.get(0).orderKw();
        System.out.printf("The worst of %d seeds over %d hours; percentages are of the order%n", seeds, HOURS);
        System.out.printf(
                "%-42s %8s %8s %8s %8s %8s %8s %8s %8s %10s%n",
                "",
                "error%",
                "1st min%",
                "short%",
                "rebound%",
                "switch/h",
                "prep min",
                "band",
                "lockout",
                "recovering");
        for (Trial trial : TRIALS) {
            List<ControlRun> runs = LongStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> trial.run(cases.get((int) seed - 1), seed))
                    .toList();
            System.out.printf(
                    "%-42s %8.2f %8.2f %8.2f %8.1f %8.2f %8.1f %8.0f %8.0f %10.0f%n",
                    trial.name(),
                    percent * worst(runs, run -> run.check().maxErrorKw()),
                    percent * worst(runs, run -> run.check().firstMinuteErrorKw()),
                    percent * worst(runs, run -> run.delivery().shortfallKwh()),
                    percent * worst(runs, run -> run.check().reboundKw()),
                    worst(runs, run -> run.check().switchesPerUnitHour()),
                    worst(runs, ControlRun::preparationMinutes),
                    worst(runs, run -> run.check().unitsOutOfBand()),
                    worst(runs, run -> run.check().lockoutViolations()),
                    worst(runs, run -> run.check().unitsStillRecovering()));
        }
    }

    private static double worst(List<ControlRun> runs, ToDoubleFunction<ControlRun> figure) {
        return runs.stream().mapToDouble(figure).max().orElseThrow();
    }
}
