package org.coolflex.thermal.simulation;

import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.coolflex.thermal.simulation.core.HeatStudy;
import org.coolflex.thermal.simulation.core.HeatStudyResult;
import org.springframework.stereotype.Component;

@Component
class HeatStudyJob implements JobKind<SimulationRequest, HeatStudyResult> {
    private final SimulationInputs inputs;

    HeatStudyJob(SimulationInputs inputs) {
        this.inputs = inputs;
    }

    @Override
    public String name() {
        return "heat-study";
    }

    @Override
    public void check(SimulationRequest request, Caller caller) {
        inputs.check(request, caller);
    }

    @Override
    public HeatStudyResult run(SimulationRequest request, JobContext job) {
        return HeatStudy.run(
                inputs.district(request, job.caller()),
                inputs.reporting(request, job.caller()),
                job.stage("Simulating with and without waste heat", 0, 1));
    }
}
