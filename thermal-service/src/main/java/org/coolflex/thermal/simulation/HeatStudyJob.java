package org.coolflex.thermal.simulation;

import java.util.function.DoubleConsumer;
import org.coolflex.physics.district.District;
import org.coolflex.thermal.simulation.core.BuildingWatcher;
import org.coolflex.thermal.simulation.core.HeatStudy;
import org.coolflex.thermal.simulation.core.HeatStudyResult;
import org.coolflex.thermal.simulation.core.Reporting;
import org.springframework.stereotype.Component;

@Component
class HeatStudyJob extends FramedJob<HeatStudyResult> {
    HeatStudyJob(SimulationInputs inputs, Frames frames) {
        super(inputs, frames, "Simulating with and without waste heat");
    }

    @Override
    public String name() {
        return "heat-study";
    }

    @Override
    HeatStudyResult compute(
            SimulationRequest request,
            District district,
            Reporting reporting,
            BuildingWatcher watcher,
            DoubleConsumer progress) {
        return HeatStudy.run(district, reporting, watcher, progress);
    }
}
