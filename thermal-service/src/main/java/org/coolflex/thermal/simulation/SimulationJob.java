package org.coolflex.thermal.simulation;

import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.coolflex.thermal.simulation.core.SimulationResult;
import org.coolflex.thermal.simulation.core.Simulator;
import org.springframework.stereotype.Component;

@Component
class SimulationJob implements JobKind<SimulationRequest, SimulationResult> {
    private final SimulationInputs inputs;

    SimulationJob(SimulationInputs inputs) {
        this.inputs = inputs;
    }

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    public void check(SimulationRequest request, Caller caller) {
        inputs.check(request, caller);
    }

    @Override
    public SimulationResult run(SimulationRequest request, JobContext job) {
        return Simulator.run(
                inputs.district(request, job.caller()),
                inputs.reporting(request, job.caller()),
                request.wasteHeat(),
                job.stage("Simulating", 0, 1));
    }
}
