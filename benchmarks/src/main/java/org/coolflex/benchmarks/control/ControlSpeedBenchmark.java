package org.coolflex.benchmarks.control;

import java.util.Arrays;
import org.coolflex.allocation.control.core.FleetControl;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Memory;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.allocation.control.core.simulation.Plant;
import org.coolflex.physics.Direction;

/** Times a simulated hour of 100,000 units, and then each decision of another, on one thread. */
public final class ControlSpeedBenchmark {
    private ControlSpeedBenchmark() {}

    public static void main(String[] arguments) {
        PaperCase paper = PaperCase.of(100_000, 1);
        for (Strategy strategy : Strategy.values()) {
            Mandate mandate = paper.mandate(Direction.REDUCE, strategy, true, 1);
            long start = System.nanoTime();
            double errorKw =
                    PaperCase.run(mandate, PaperCase.AS_MODELLED).check().maxErrorKw();
            double hourSeconds = (System.nanoTime() - start) / 1e9;
            double[] millis = decisionMillis(mandate);
            System.out.printf(
                    "%-11s hour %.2f s (target 5), error %.1f kW; decision: median %.1f ms, 99th percentile %.1f,"
                            + " slowest %.1f (target 20)%n",
                    strategy,
                    hourSeconds,
                    errorKw,
                    millis[millis.length / 2],
                    millis[millis.length * 99 / 100],
                    millis[millis.length - 1]);
        }
    }

    private static double[] decisionMillis(Mandate mandate) {
        FleetControl control = new FleetControl(mandate);
        Memory memory = control.newMemory();
        Plant plant = new Plant(mandate, PaperCase.AS_MODELLED);
        double[] millis = new double[mandate.schedule().steps()];
        for (int step = 0; step < millis.length; step++) {
            long start = System.nanoTime();
            int[] switched = control.decide((double) step * PaperCase.STEP_SECONDS, plant.readings(), memory)
                    .switched();
            millis[step] = (System.nanoTime() - start) / 1e6;
            plant.advance(step, switched);
        }
        Arrays.sort(millis);
        return millis;
    }
}
