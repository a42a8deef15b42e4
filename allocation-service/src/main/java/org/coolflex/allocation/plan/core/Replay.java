package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.BuildingModel;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.physics.district.SubStepIntegrator;

/** Runs a plan's powers through an integrator that had no part in making it, and counts what goes wrong. */
final class Replay {

    /** Covers both integrators' errors, and the drift that the planner allows a unit with nothing left to give. */
    static final double BAND_TOLERANCE_K = 0.05;

    private static final double POWER_TOLERANCE_KW = 1e-6;
    private static final double SUB_STEP_SECONDS = 30;

    private final double[] excessK;
    private final boolean[] baselineOutOfBand;
    private final boolean[] outOfPowerRange;
    private final double[] deviationKw;
    private double temperatureErrorK;

    private Replay(Baseline baseline, Trajectory plan, Runnable heartbeat) {
        StepWeather weather = baseline.weather();
        excessK = new double[baseline.model().size()];
        baselineOutOfBand = new boolean[excessK.length];
        outOfPowerRange = new boolean[excessK.length];
        deviationKw = new double[weather.steps()];
        int subSteps = (int) Math.ceil(weather.stepSeconds() / SUB_STEP_SECONDS);
        var integrator = new SubStepIntegrator(baseline.model(), weather.stepSeconds(), subSteps);
        BlockState state = baseline.start().copy();
        for (int t = 0; t < weather.steps(); t++) {
            heartbeat.run();
            integrator.step(state, weather.horizon().get(t), plan.powerKw()[t]);
            for (int i = 0; i < excessK.length; i++) {
                checkPower(baseline, t, i, plan.powerKw()[t][i]);
                checkComfort(baseline, t, i, state.indoorC(i));
                temperatureErrorK = Math.max(temperatureErrorK, Math.abs(state.indoorC(i) - plan.indoorC()[t][i]));
            }
        }
    }

    static Check check(List<Baseline> baselines, List<Trajectory> plan, Demand demand, Runnable heartbeat) {
        List<Replay> blocks = AcrossCores.map(plan.size(), b -> new Replay(baselines.get(b), plan.get(b), heartbeat));
        double[] deviationKw =
                Sums.byStep(blocks.stream().map(block -> block.deviationKw).toList());
        double deliveryErrorKw = 0;
        double reboundKw = 0;
        for (int t = 0; t < deviationKw.length; t++) {
            double responseKw = demand.sign()[t] * deviationKw[t];
            double errorKw = Math.max(demand.minKw()[t] - responseKw, responseKw - demand.maxKw()[t]);
            deliveryErrorKw = Math.max(deliveryErrorKw, errorKw);
            reboundKw = Math.max(reboundKw, demand.ordered(t) ? 0 : Math.abs(deviationKw[t]));
        }
        double[] excessK = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.excessK))
                .toArray();
        return new Check(
                (int) Arrays.stream(excessK)
                        .filter(k -> !(k <= BAND_TOLERANCE_K))
                        .count(),
                Arrays.stream(excessK).max().orElseThrow(),
                blocks.stream()
                        .mapToInt(block -> count(block.baselineOutOfBand))
                        .sum(),
                blocks.stream().mapToInt(block -> count(block.outOfPowerRange)).sum(),
                deliveryErrorKw,
                reboundKw,
                blocks.stream()
                        .mapToDouble(block -> block.temperatureErrorK)
                        .max()
                        .orElseThrow());
    }

    private void checkPower(Baseline baseline, int step, int i, double powerKw) {
        double movedKw = powerKw - baseline.trajectory().powerKw()[step][i];
        deviationKw[step] += movedKw;
        boolean inRange = powerKw >= -POWER_TOLERANCE_KW
                && powerKw <= baseline.building(i).ratedKw() + POWER_TOLERANCE_KW;
        boolean forced = baseline.block().buildings().get(i).optOut() && Math.abs(movedKw) > POWER_TOLERANCE_KW;
        outOfPowerRange[i] |= !inRange || forced;
    }

    private void checkComfort(Baseline baseline, int step, int i, double indoorC) {
        BuildingModel building = baseline.building(i);
        double baselineC = baseline.trajectory().indoorC()[step][i];
        baselineOutOfBand[i] |= Math.max(baselineC - building.maxC(), building.minC() - baselineC) > BAND_TOLERANCE_K;
        double aboveK = indoorC - Math.max(building.maxC(), baselineC);
        double belowK = Math.min(building.minC(), baselineC) - indoorC;
        excessK[i] = Math.max(excessK[i], Math.max(aboveK, belowK));
    }

    private static int count(boolean[] flags) {
        return (int) IntStream.range(0, flags.length).filter(i -> flags[i]).count();
    }
}
