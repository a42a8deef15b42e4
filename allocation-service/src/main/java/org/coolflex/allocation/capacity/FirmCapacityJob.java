package org.coolflex.allocation.capacity;

import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.coolflex.allocation.capacity.core.CapacitySearch;
import org.coolflex.allocation.plan.AllocationRequest;
import org.coolflex.allocation.plan.PlanInputs;
import org.coolflex.allocation.plan.Scope;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

@Component
class FirmCapacityJob implements JobKind<FirmCapacityRequest, FirmCapacityResult> {

    private final PlanInputs inputs;

    FirmCapacityJob(PlanInputs inputs) {
        this.inputs = inputs;
    }

    @Override
    public String name() {
        return "firm-capacity";
    }

    @Override
    public void check(FirmCapacityRequest request, Caller caller) {
        request.window();
        inputs.check(request.scope(), caller);
    }

    @Override
    public FirmCapacityResult run(FirmCapacityRequest request, JobContext job) {
        return inputs.withMemory(request.scope(), job, () -> search(request, job));
    }

    private FirmCapacityResult search(FirmCapacityRequest request, JobContext job) {
        Scope scope = request.scope();
        DoubleConsumer progress = job.stage("Planning ever closer orders", 0, 1);
        PlanInputs.Forecast weather = inputs.weather(scope, job.caller());
        List<Baseline> blocks =
                Baseline.of(inputs.district(scope, job.caller()), weather.steps(), () -> progress.accept(0));
        CapacitySearch.Capacity found =
                CapacitySearch.search(blocks, request.window(), request.reboundLimitKw(), progress);
        return new FirmCapacityResult(
                found.capacityKw(),
                found.reboundLimitKw(),
                found.plans(),
                AllocationRequest.of(scope, request.order(found.capacityKw()), request.reboundLimitKw()),
                weather.warnings());
    }

    /** The search makes about eight plans, most of them at the edge of what is possible. */
    @Override
    public Duration timeLimit() {
        return Duration.ofHours(1);
    }
}
