package org.coolflex.thermal.simulation.core;

import org.coolflex.physics.district.BlockState;

/** Sees each block's buildings after every step. Blocks call it from several threads, each block in its steps' order. */
public interface BuildingWatcher {
    BuildingWatcher NOBODY = (block, step, powerKw, state) -> {};

    void see(int block, int step, double[] powerKw, BlockState state);
}
