package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.BlockModel;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.BuildingModel;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.ExponentialIntegrator;
import org.coolflex.physics.district.StepWeather;

/**
 * A block as it would run without any order, which is what response and comfort are measured from.
 *
 * @param start the state after the warm-up; copy it before stepping
 */
public record Baseline(Block block, BlockModel model, StepWeather weather, BlockState start, Trajectory trajectory) {

    public static List<Baseline> of(District district, StepWeather weather, Runnable heartbeat) {
        return AcrossCores.map(district.blocks().size(), b -> {
            heartbeat.run();
            return of(district.blocks().get(b), weather);
        });
    }

    private static Baseline of(Block block, StepWeather weather) {
        BlockModel model = BlockModel.of(block, true);
        var integrator = new ExponentialIntegrator(model, weather.stepSeconds());
        BlockState start = integrator.warmUp(weather);
        BlockState state = start.copy();
        Trajectory trajectory = Trajectory.empty(weather.steps(), model.size());
        for (int t = 0; t < weather.steps(); t++) {
            integrator.stepAtSetpoints(
                    state, weather.horizon().get(t), trajectory.powerKw()[t]);
            trajectory.note(t, state);
        }
        return new Baseline(block, model, weather, start, trajectory);
    }

    public static double[] totalKw(List<Baseline> blocks) {
        return Trajectory.totalKw(blocks.stream().map(Baseline::trajectory).toList());
    }

    int steps() {
        return weather.steps();
    }

    BuildingModel building(int index) {
        return model.buildings().get(index);
    }

    /** The buildings that have not opted out. */
    int[] participants() {
        return IntStream.range(0, model.size())
                .filter(i -> !block.buildings().get(i).optOut())
                .toArray();
    }

    double participatingKwh() {
        int[] participants = participants();
        return weather.stepHours()
                * Arrays.stream(trajectory.powerKw())
                        .mapToDouble(kw -> Sums.of(kw, participants))
                        .sum();
    }

    /** How far a building is below the warm edge of its band. One that is beyond it may stay there, and no more. */
    double warmerK(int step, int building) {
        return Math.max(0, building(building).maxC() - trajectory.indoorC()[step][building]);
    }

    double coolerK(int step, int building) {
        return Math.max(
                0, trajectory.indoorC()[step][building] - building(building).minC());
    }
}
