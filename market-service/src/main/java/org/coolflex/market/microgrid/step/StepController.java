package org.coolflex.market.microgrid.step;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.market.microgrid.plan.MicrogridPlanRequest;
import org.coolflex.market.microgrid.plan.Plans;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Micro-grid plans")
@RestController
@RequestMapping("/api/v1/microgrid-plans/{id}/steps")
class StepController {
    private final Plans plans;
    private final Steps steps;
    private final StepRepository repository;

    /** A step in a list. */
    record MicrogridStepEntry(UUID id, OffsetDateTime time) {}

    StepController(Plans plans, Steps steps, StepRepository repository) {
        this.plans = plans;
        this.steps = steps;
        this.repository = repository;
    }

    @Operation(summary = "Decide a quarter hour from measurements and fresh forecasts; a repeat gives the same step")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<MicrogridStep> decide(
            @PathVariable UUID id, @RequestBody MicrogridStepRequest request, Creation creation) {
        UUID stepId = steps.decide(id, request, creation);
        return creation.created(stepId, get(id, stepId, creation.caller()));
    }

    @Operation(summary = "List the plan's steps, newest first")
    @GetMapping
    Page<MicrogridStepEntry> list(@PathVariable UUID id, PageQuery query, Caller caller) {
        MicrogridPlanRequest plan = plans.open(id, caller).request();
        Specification<StepEntity> ofPlan = (row, select, is) -> is.equal(row.get("planId"), id);
        return repository
                .page(ofPlan, query)
                .map(step -> new MicrogridStepEntry(step.getId(), Steps.timeOf(plan, step.quarter())));
    }

    @Operation(summary = "Read a step")
    @GetMapping("/{stepId}")
    MicrogridStep get(@PathVariable UUID id, @PathVariable UUID stepId, Caller caller) {
        plans.open(id, caller);
        return repository
                .findById(stepId)
                .filter(step -> step.planId().equals(id))
                .map(steps::read)
                .orElseThrow(() -> Problems.notFound("The step", stepId));
    }
}
