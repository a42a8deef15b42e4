package org.coolflex.benchmarks.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.BlockModel;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.ExponentialIntegrator;
import org.coolflex.physics.district.Integrator;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.physics.district.SubStepIntegrator;
import org.coolflex.thermal.example.ExampleDistrict;
import org.coolflex.thermal.simulation.core.BuildingWatcher;
import org.coolflex.thermal.simulation.core.Reporting;
import org.coolflex.thermal.simulation.core.Simulator;

/** A day and its warm-up for 100,000 generated buildings, beside 20 plain implicit sub-steps a step. */
public final class SimulationBenchmark {
    private static final District CITY = new ExampleDistrict(100_000, 400, 1).model();
    private static final Reporting REPORTING = WeatherFiles.generatedDay();
    private static final StepWeather DAY = REPORTING.weather();

    private SimulationBenchmark() {}

    public static void main(String[] args) {
        DoubleSupplier wholeJob = () -> Simulator.run(CITY, REPORTING, true, BuildingWatcher.NOBODY, progress -> {})
                .energyKwh();
        System.out.printf("100,000 buildings on all cores, first run in a new JVM: %.2f s%n", seconds(wholeJob));
        System.out.printf(
                "100,000 buildings on all cores, median of 5: %.2f s (target 1 s)%n", medianSeconds(wholeJob));

        List<Block> tenth = CITY.blocks().subList(0, 40);
        double fast = medianSeconds(() -> totalKw(tenth, SimulationBenchmark::fast));
        double plain = medianSeconds(() -> totalKw(tenth, SimulationBenchmark::plain));
        System.out.printf(
                "10,000 buildings on one core: %.3f s, baseline %.3f s: %.1f times faster (target 10)%n",
                fast, plain, plain / fast);
        System.out.printf(
                "Largest error against 1-second steps: %.4f K (target 0.02), baseline %.4f K%n",
                errorK(SimulationBenchmark::fast), errorK(SimulationBenchmark::plain));
    }

    private static Integrator fast(BlockModel model) {
        return new ExponentialIntegrator(model, 600);
    }

    private static Integrator plain(BlockModel model) {
        return new SubStepIntegrator(model, 600, 20);
    }

    private static double totalKw(List<Block> blocks, Function<BlockModel, Integrator> scheme) {
        double totalKw = 0;
        for (Block block : blocks) {
            Integrator integrator = scheme.apply(BlockModel.of(block, true));
            BlockState state = integrator.warmUp(DAY);
            double[] powerKw = new double[block.buildings().size()];
            for (Conditions conditions : DAY.horizon()) {
                integrator.stepAtSetpoints(state, conditions, powerKw);
            }
            totalKw += Arrays.stream(powerKw).sum();
        }
        return totalKw;
    }

    private static double errorK(Function<BlockModel, Integrator> scheme) {
        return Collections.max(AcrossCores.map(
                8, b -> errorK(scheme.apply(BlockModel.of(CITY.blocks().get(b), true)))));
    }

    /** Over every temperature and step, with the baseline's powers given to both the scheme and the reference. */
    private static double errorK(Integrator scheme) {
        Integrator thermostats = fast(scheme.model());
        Integrator reference = new SubStepIntegrator(scheme.model(), 600, 600);
        BlockState baseline = thermostats.warmUp(DAY);
        BlockState state = baseline.copy();
        BlockState exact = baseline.copy();
        double[] powerKw = new double[scheme.model().size()];
        double errorK = 0;
        for (Conditions conditions : DAY.horizon()) {
            thermostats.stepAtSetpoints(baseline, conditions, powerKw);
            scheme.step(state, conditions, powerKw);
            reference.step(exact, conditions, powerKw);
            errorK = Math.max(errorK, Math.abs(state.canopyC() - exact.canopyC()));
            errorK = Math.max(errorK, Math.abs(state.groundC() - exact.groundC()));
            for (int i = 0; i < powerKw.length; i++) {
                errorK = Math.max(errorK, Math.abs(state.envelopeC(i) - exact.envelopeC(i)));
                errorK = Math.max(errorK, Math.abs(state.indoorC(i) - exact.indoorC(i)));
            }
        }
        return errorK;
    }

    private static double medianSeconds(DoubleSupplier work) {
        double[] runs = new double[5];
        Arrays.setAll(runs, run -> seconds(work));
        Arrays.sort(runs);
        return runs[runs.length / 2];
    }

    private static double seconds(DoubleSupplier work) {
        long start = System.nanoTime();
        if (!(work.getAsDouble() > 0)) {
            throw new IllegalStateException("A hot day must need cooling");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
