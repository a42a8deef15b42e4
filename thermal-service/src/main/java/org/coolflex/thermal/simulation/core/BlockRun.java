package org.coolflex.thermal.simulation.core;

import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.BlockModel;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.BuildingModel;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.ExponentialIntegrator;
import org.coolflex.physics.district.Integrator;
import org.coolflex.physics.district.StepWeather;

/** One block's baseline, warmed up and ready to go on. */
final class BlockRun {
    /** A thermostat whose setpoint is the edge of its band holds that edge only to rounding. */
    private static final double BAND_TOLERANCE_K = 1e-6;

    private final Integrator integrator;
    private final BlockState state;
    private final double[] powerKw;
    private final double[] envelopeM2;
    private final double[] floorM2;
    private final double[] maxC;
    private final boolean[] tooWarm;

    BlockRun(Block block, StepWeather weather, boolean wasteHeat) {
        BlockModel model = BlockModel.of(block, wasteHeat);
        integrator = new ExponentialIntegrator(model, weather.stepSeconds());
        state = integrator.warmUp(weather);
        powerKw = new double[model.size()];
        envelopeM2 = model.buildings().stream()
                .mapToDouble(BuildingModel::envelopeM2)
                .toArray();
        floorM2 = block.buildings().stream().mapToDouble(Building::floorAreaM2).toArray();
        maxC = model.buildings().stream()
                .mapToDouble(b -> b.maxC() + BAND_TOLERANCE_K)
                .toArray();
        tooWarm = new boolean[model.size()];
    }

    Reading step(Conditions weather) {
        integrator.stepAtSetpoints(state, weather, powerKw);
        double totalKw = 0;
        double envelopeM2K = 0;
        double totalEnvelopeM2 = 0;
        double floorM2K = 0;
        double totalFloorM2 = 0;
        for (int i = 0; i < powerKw.length; i++) {
            totalKw += powerKw[i];
            envelopeM2K += envelopeM2[i] * state.envelopeC(i);
            totalEnvelopeM2 += envelopeM2[i];
            floorM2K += floorM2[i] * state.indoorC(i);
            totalFloorM2 += floorM2[i];
            if (state.indoorC(i) > maxC[i]) {
                tooWarm[i] = true;
            }
        }
        return new Reading(
                totalKw, state.canopyC(), envelopeM2K / totalEnvelopeM2, state.groundC(), floorM2K / totalFloorM2);
    }

    /** Shows the buildings as the last step left them. */
    void show(BuildingWatcher watcher, int block, int step) {
        watcher.see(block, step, powerKw, state);
    }

    /** The buildings that have been above their band at the end of any step so far. */
    int buildingsTooWarm() {
        int count = 0;
        for (boolean warm : tooWarm) {
            count += warm ? 1 : 0;
        }
        return count;
    }
}
