package org.coolflex.allocation.plan.core;

import static org.coolflex.allocation.plan.core.WaterLevel.clip;

import java.util.Arrays;
import java.util.List;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.ExponentialIntegrator;
import org.coolflex.physics.district.StepResponse;

/** One block on its way through stage 2. Each step is {@link #begin}, offers, a {@link #take} for each group, {@link #end}. */
final class BlockRun {

    private final Baseline baseline;
    private final Leeway leeway;
    private final ExponentialIntegrator integrator;
    private final BlockState state;
    private final WaterLevel level;
    private final Trajectory trajectory;
    private StepResponse response;
    private int step;

    BlockRun(Baseline baseline, Leeway leeway) {
        this.baseline = baseline;
        this.leeway = leeway;
        integrator =
                new ExponentialIntegrator(baseline.model(), baseline.weather().stepSeconds());
        state = baseline.start().copy();
        level = new WaterLevel(baseline.model().size());
        trajectory = Trajectory.empty(baseline.steps(), baseline.model().size());
        response = begin();
    }

    /** Everyone starts a step at the baseline's power, where those who opted out stay. */
    private StepResponse begin() {
        System.arraycopy(baselineKw(), 0, powerKw(), 0, powerKw().length);
        return integrator.response(state, baseline.weather().horizon().get(step));
    }

    /** The block's waste heat at the powers taken so far. */
    double wasteHeatKw() {
        return response.wasteHeatKw(powerKw());
    }

    /**
     * The offer for a common state of charge. The level is the share of the way from a building's baseline to the edge
     * of its band, so that a building with its own setpoint rests there and not at its neighbours'.
     *
     * @param meanK where stage 1 has the group's mean temperature at the end of this step
     */
    Offer equalSoc(int[] members, double meanK, double wasteHeatKw) {
        double[] baselineC = baseline.trajectory().indoorC()[step];
        double wishKw = 0;
        for (int i : members) {
            double kwPerK = response.kwPerK(i);
            double ratedKw = baseline.building(i).ratedKw();
            double restKw = response.powerKw(i, baselineC[i], wasteHeatKw);
            level.restKw[i] = restKw;
            level.downKw[i] = kwPerK * baseline.warmerK(step, i);
            level.upKw[i] = kwPerK * baseline.coolerK(step, i);
            level.lowKw[i] = clip(restKw - kwPerK * leeway.warmerK(step, i), 0, ratedKw);
            level.highKw[i] = clip(restKw + kwPerK * leeway.coolerK(step, i), level.lowKw[i], ratedKw);
            wishKw += restKw - kwPerK * meanK - baselineKw()[i];
        }
        return offer(members, wishKw);
    }

    /** The offer for a split by floor area. */
    Offer proRata(int[] members, double deviationKw) {
        List<Building> buildings = baseline.block().buildings();
        double densestKwPerM2 = Arrays.stream(members)
                .mapToDouble(
                        i -> baseline.building(i).ratedKw() / buildings.get(i).floorAreaM2())
                .max()
                .orElse(0);
        for (int i : members) {
            level.restKw[i] = baselineKw()[i];
            level.downKw[i] = densestKwPerM2 * buildings.get(i).floorAreaM2();
            level.upKw[i] = level.downKw[i];
            level.lowKw[i] = 0;
            level.highKw[i] = baseline.building(i).ratedKw();
        }
        return offer(members, deviationKw);
    }

    private Offer offer(int[] members, double wishKw) {
        double baselineKw = Sums.of(baselineKw(), members);
        return new Offer(
                Sums.of(level.lowKw, members) - baselineKw, wishKw, Sums.of(level.highKw, members) - baselineKw);
    }

    /** Divides a deviation that lies within the group's last offer. */
    void take(int[] members, double deviationKw) {
        level.fill(members, Sums.of(baselineKw(), members) + deviationKw, powerKw());
    }

    /** Takes the step, with this share of every deviation that was taken. */
    void end(double share) {
        if (share < 1) {
            Trajectory.shrink(powerKw(), baselineKw(), share);
        }
        integrator.step(state, baseline.weather().horizon().get(step), powerKw());
        trajectory.note(step, state);
        if (++step < baseline.steps()) {
            response = begin();
        }
    }

    Trajectory trajectory() {
        return trajectory;
    }

    private double[] powerKw() {
        return trajectory.powerKw()[step];
    }

    private double[] baselineKw() {
        return baseline.trajectory().powerKw()[step];
    }
}
