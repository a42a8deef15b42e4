package org.coolflex.thermal.simulation.core;

import java.util.List;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;

/**
 * A district's baseline, read one step at a time. Blocks run ahead by a batch of steps on all cores, so a block stays
 * in cache while it is stepped, and a year takes no more memory than a day.
 */
final class DistrictRun {
    private static final int BATCH_STEPS = 72;

    private final List<Conditions> horizon;
    private final List<BlockRun> blocks;
    private final BuildingWatcher watcher;
    private List<Reading[]> batch = List.of();
    private int step;

    DistrictRun(District district, StepWeather weather, boolean wasteHeat, BuildingWatcher watcher) {
        this.watcher = watcher;
        horizon = weather.horizon();
        blocks = AcrossCores.map(
                district.blocks().size(), b -> new BlockRun(district.blocks().get(b), weather, wasteHeat));
    }

    /** Each block's reading for the next step. */
    List<Reading> next() {
        int place = step % BATCH_STEPS;
        if (place == 0) {
            batch = AcrossCores.map(blocks.size(), this::runAhead);
        }
        step++;
        return batch.stream().map(readings -> readings[place]).toList();
    }

    int buildingsTooWarm(int block) {
        return blocks.get(block).buildingsTooWarm();
    }

    private Reading[] runAhead(int block) {
        Reading[] readings = new Reading[Math.min(BATCH_STEPS, horizon.size() - step)];
        for (int i = 0; i < readings.length; i++) {
            readings[i] = blocks.get(block).step(horizon.get(step + i));
            blocks.get(block).show(watcher, block, step + i);
        }
        return readings;
    }
}
