package org.coolflex.thermal.simulation;

import java.util.function.DoubleConsumer;
import org.coolflex.physics.district.District;
import org.coolflex.thermal.simulation.core.BuildingWatcher;
import org.coolflex.thermal.simulation.core.Reporting;
import org.coolflex.thermal.simulation.core.SimulationResult;
import org.coolflex.thermal.simulation.core.Simulator;
import org.springframework.stereotype.Component;

@Component
class SimulationJob extends FramedJob<SimulationResult> {
    SimulationJob(SimulationInputs inputs, Frames frames) {
        super(inputs, frames, "Simulating");
    }

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    SimulationResult compute(
            SimulationRequest request,
            District district,
            Reporting reporting,
            BuildingWatcher watcher,
            DoubleConsumer progress) {
        return Simulator.run(district, reporting, request.wasteHeat(), watcher, progress);
    }
}
