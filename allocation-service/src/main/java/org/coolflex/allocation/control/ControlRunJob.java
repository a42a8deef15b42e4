package org.coolflex.allocation.control;

import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.springframework.stereotype.Component;

/** Runs the controller against a simulation of every unit. */
@Component
class ControlRunJob implements JobKind<ControlRequest, ControlRunResult> {
    private static final int MOST_STEPS = 17_280;
    private static final long MOST_UNIT_STEPS = 1_000_000_000;

    private final Mandates mandates;
    private final Chunks chunks;
    private final Heap heap;

    ControlRunJob(Mandates mandates, Chunks chunks, Heap heap) {
        this.mandates = mandates;
        this.chunks = chunks;
        this.heap = heap;
    }

    @Override
    public String name() {
        return "control run";
    }

    @Override
    public void check(ControlRequest request, Caller caller) {
        if (request.start() == null || request.minutes() == null) {
            throw new InvalidInputException(
                    (request.start() == null ? "start" : "minutes") + ": a run requires this field; add it");
        }
        Mandates.Checked checked = mandates.check(request, caller);
        int units = checked.fleet().units();
        long mostSteps = Math.min(MOST_STEPS, MOST_UNIT_STEPS / units);
        if (checked.schedule().steps() > mostSteps) {
            throw new InvalidInputException(
                    "minutes: %d makes %d steps, and a run of %d units may have %d; shorten it, or raise stepSeconds"
                            .formatted(request.minutes(), checked.schedule().steps(), units, mostSteps));
        }
    }

    @Override
    public ControlRunResult run(ControlRequest request, JobContext job) {
        Mandates.Checked checked = mandates.check(request, job.caller());
        return heap.during(checked.bytes(), job.stage(Heap.STAGE, 0, 0), () -> simulate(request, checked, job));
    }

    private ControlRunResult simulate(ControlRequest request, Mandates.Checked checked, JobContext job) {
        job.stage("Reading the fleet", 0, 0.1);
        Mandate mandate = mandates.fetch(request, checked, job.caller());
        var log = new CommandLog(chunks, job.id(), mandate.fleet().unitIds());
        ControlRun run = ControlRun.simulate(mandate, request.scenario(), log, job.stage("Simulating", 0.1, 1));
        log.flush();
        return ControlRunResult.of(mandate, checked.horizon(), run);
    }
}
