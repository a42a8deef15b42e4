package org.coolflex.thermal.simulation;

import java.util.function.DoubleConsumer;
import org.coolflex.physics.district.District;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.coolflex.thermal.simulation.core.BuildingLog;
import org.coolflex.thermal.simulation.core.BuildingWatcher;
import org.coolflex.thermal.simulation.core.Reporting;

/** What simulations and heat studies share: their request, its checks, and the frames that it may ask for. */
abstract class FramedJob<R> implements JobKind<SimulationRequest, R> {
    /** Storing frames takes longer than computing them. */
    private static final double RUN_SHARE = 0.4;

    private final SimulationInputs inputs;
    private final Frames frames;
    private final String stage;

    FramedJob(SimulationInputs inputs, Frames frames, String stage) {
        this.inputs = inputs;
        this.frames = frames;
        this.stage = stage;
    }

    abstract R compute(
            SimulationRequest request,
            District district,
            Reporting reporting,
            BuildingWatcher watcher,
            DoubleConsumer progress);

    @Override
    public void check(SimulationRequest request, Caller caller) {
        inputs.check(request, caller);
    }

    @Override
    public R run(SimulationRequest request, JobContext job) {
        return inputs.withMemory(request, job, () -> simulate(request, job));
    }

    private R simulate(SimulationRequest request, JobContext job) {
        District district = inputs.district(request, job.caller());
        Reporting reporting = inputs.reporting(request, job.caller());
        if (!request.keepsFrames()) {
            return compute(request, district, reporting, BuildingWatcher.NOBODY, job.stage(stage, 0, 1));
        }
        var log = new BuildingLog(district, reporting);
        R result = compute(request, district, reporting, log, job.stage(stage, 0, RUN_SHARE));
        frames.store(job.id(), district, log, job.stage("Storing the frames", RUN_SHARE, 1));
        return result;
    }
}
