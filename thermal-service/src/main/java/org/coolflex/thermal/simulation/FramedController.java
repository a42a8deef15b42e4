package org.coolflex.thermal.simulation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.security.Caller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** The routes that simulations and heat studies share: those of a job, and its frames. */
abstract class FramedController<R> extends JobController<SimulationRequest, R> {
    private final Frames frames;

    FramedController(JobKind<SimulationRequest, R> kind, Jobs jobs, Frames frames) {
        super(kind, jobs);
        this.frames = frames;
    }

    @Operation(summary = "Read the times and buildings of the frames, if the request had `frames`")
    @GetMapping("/{id}/frames")
    Stored<Frames.FrameIndex> frames(@PathVariable UUID id, Caller caller) {
        finished(id, caller);
        return frames.index(id);
    }

    @Operation(summary = "Read every building's power and indoor temperature in one interval")
    @GetMapping("/{id}/frames/{number}")
    Stored<Frames.Frame> frame(
            @PathVariable UUID id, @Parameter(description = "Counted from 0") @PathVariable int number, Caller caller) {
        finished(id, caller);
        return frames.frame(id, number);
    }
}
