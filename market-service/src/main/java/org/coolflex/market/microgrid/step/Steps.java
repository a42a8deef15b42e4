package org.coolflex.market.microgrid.step;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.Steering;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.realtime.StepProblem;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.market.microgrid.plan.MicrogridPlanRequest;
import org.coolflex.market.microgrid.plan.Plans;
import org.coolflex.market.microgrid.site.Forecasts;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Sha256;
import org.coolflex.platform.web.Creation;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;

/** Decides each quarter hour of a plan once. All that a later step needs of an earlier one is in the database. */
@Component
class Steps {
    static final Duration LENGTH = Duration.ofMinutes(15);
    static final int MOST_RUNS = 25_000;

    private static final String CHUNK = "microgrid-step";
    private static final int FORMAT = 1;

    private final Plans plans;
    private final StepRepository repository;
    private final Chunks chunks;
    private final Profiles profiles;

    Steps(Plans plans, StepRepository repository, Chunks chunks, Profiles profiles) {
        this.plans = plans;
        this.repository = repository;
        this.chunks = chunks;
        this.profiles = profiles;
    }

    static OffsetDateTime timeOf(MicrogridPlanRequest plan, int quarter) {
        return new TimeGrid(plan.start(), LENGTH, plan.hours() * Horizon.PER_HOUR).time(quarter, plan.timeZone());
    }

    /** Returns the id of the request's step, which is decided now unless it was before. */
    UUID decide(UUID planId, MicrogridStepRequest request, Creation creation) {
        var job = plans.open(planId, creation.caller());
        int quarter = request.quarter(job.request());
        String digest = Sha256.hex(Json.MAPPER.writeValueAsString(request));
        Optional<UUID> earlier = decided(planId, quarter, digest);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        var grid = new TimeGrid(request.time(), LENGTH, Horizon.STEPS);
        List<OffsetDateTime> times = new TimeGrid(timeOf(job.request(), quarter), LENGTH, Horizon.STEPS)
                .times(job.request().timeZone());
        try {
            return creation.once(
                    request,
                    () -> steer(
                            planId, quarter, request, job.request(), new Forecasts(profiles, grid, creation.caller())),
                    (identity, step) -> {
                        var owned = new Identity(identity.id(), job.organisation(), identity.createdAt());
                        repository.saveAndFlush(new StepEntity(owned, planId, quarter, digest));
                        chunks.putJson(planId, CHUNK, quarter, FORMAT, MicrogridStep.of(identity.id(), times, step));
                    });
        } catch (DataIntegrityViolationException raced) {
            // Another replica decided the same quarter hour first, or the plan was deleted meanwhile.
            return decided(planId, quarter, digest).orElseThrow(() -> Problems.notFound("The microgrid-plan", planId));
        }
    }

    MicrogridStep read(StepEntity step) {
        return chunks.get(step.planId(), CHUNK, step.quarter()).json(FORMAT, MicrogridStep.class);
    }

    private Optional<UUID> decided(UUID planId, int quarter, String digest) {
        Optional<StepEntity> step = repository.findByPlanIdAndQuarter(planId, quarter);
        if (step.isPresent() && !step.get().requestDigest().equals(digest)) {
            throw Problems.conflict("time: this quarter hour was already decided from other inputs; read the step "
                    + step.get().getId() + ", or post the next one");
        }
        return step.map(StepEntity::getId);
    }

    private Step steer(
            UUID planId, int quarter, MicrogridStepRequest request, MicrogridPlanRequest planned, Forecasts forecasts) {
        Plan plan = plans.load(planId);
        var horizon = new Horizon(plan, quarter);
        Tariff tariff = request.tariff(horizon, forecasts);
        State known = State.initial(plan);
        int knownQuarter = 0;
        Optional<StepEntity> before = repository.findFirstByPlanIdAndQuarterLessThanOrderByQuarterDesc(planId, quarter);
        if (before.isPresent()) {
            MicrogridStep last = read(before.get());
            known = last.next(plan);
            knownQuarter = before.get().quarter() + 1;
            tariff = tariff.afterPeak(last.peakKw());
        }
        State state = request.state(
                known.carried(plan, knownQuarter, quarter), plan, planned.site().battery());
        return Steering.step(new StepProblem(
                horizon,
                state,
                request.conditions(horizon, forecasts),
                tariff,
                request.tracking().model()));
    }
}
