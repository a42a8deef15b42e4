package org.coolflex.allocation.plan;

import java.util.Objects;
import org.coolflex.allocation.plan.core.Allocation;
import org.coolflex.allocation.plan.core.Allocator;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.District;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

@Component
class AllocationJob implements JobKind<AllocationRequest, AllocationResult> {

    /** Coalitions times blocks: about two minutes' work. */
    private static final long MOST_COALITION_BLOCKS = 60_000;

    private final PlanInputs inputs;
    private final Schedules schedules;

    AllocationJob(PlanInputs inputs, Schedules schedules) {
        this.inputs = inputs;
        this.schedules = schedules;
    }

    @Override
    public String name() {
        return "allocation";
    }

    @Override
    public void check(AllocationRequest request, Caller caller) {
        request.commission();
        PlanInputs.Size size = inputs.check(request.scope(), caller);
        if (request.cooperation()
                && request.sharing().coalitions(size.players()) * size.blocks() > MOST_COALITION_BLOCKS) {
            throw new InvalidInputException(
                    "sharing: \"%s\" would solve too many coalitions for %d players with %d blocks; use \"core\", or give the blocks to fewer aggregators"
                            .formatted(Json.name(request.sharing()), size.players(), size.blocks()));
        }
        int chains = size.blocks() * Objects.requireNonNullElse(request.groupsPerBlock(), 1);
        if (request.solver() == Solver.GLOP
                && !Solver.suitsGlop(chains, request.scope().horizon().steps())) {
            throw new InvalidInputException(
                    "solver: \"glop\" is too slow for " + size.blocks() + " blocks; use \"auto\"");
        }
    }

    @Override
    public AllocationResult run(AllocationRequest request, JobContext job) {
        return inputs.withMemory(request.scope(), job, () -> plan(request, job));
    }

    private AllocationResult plan(AllocationRequest request, JobContext job) {
        Scope scope = request.scope();
        job.stage("Reading the district", 0, 0.05);
        District district = inputs.district(scope, job.caller());
        PlanInputs.Forecast weather = inputs.weather(scope, job.caller());
        Allocation allocation = Allocator.allocate(
                district, weather.steps(), request.commission(), job.stage("Planning and checking", 0.05, 0.9));
        schedules.store(job.id(), allocation, job.stage("Storing the schedule", 0.9, 1));
        return AllocationResult.of(allocation, scope.horizon().times(request.timeZone()), weather.warnings());
    }
}
