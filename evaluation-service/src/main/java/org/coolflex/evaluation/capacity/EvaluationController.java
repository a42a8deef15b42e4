package org.coolflex.evaluation.capacity;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.coolflex.evaluation.fleet.Fleets;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.JobView;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@Tag(name = "Evaluations", description = "What a fleet can shed or add, and how sure that is")
@RestController
@RequestMapping("/api/v1/evaluations")
class EvaluationController extends JobController<EvaluationRequest, EvaluationResult> {
    private final UnitDetails details;

    EvaluationController(EvaluationJob kind, Jobs jobs, UnitDetails details) {
        super(kind, jobs);
        this.details = details;
    }

    /** Adds the mixture for the job's own organisation. It was stored only if that also owns the fleet. */
    @Override
    public JobView<EvaluationRequest, EvaluationResult> get(UUID id, @Nullable String prefer, Caller caller)
            throws InterruptedException {
        var job = super.get(id, prefer, caller);
        if (job.result() == null || !job.organisation().equals(caller.organisation())) {
            return job;
        }
        ObjectNode result = Json.MAPPER.readValue(job.result().json(), ObjectNode.class);
        details.mixture(id).ifPresent(mixture -> result.set("mixture", mixture));
        return new JobView<>(
                id,
                job.status(),
                job.progress(),
                job.stage(),
                job.organisation(),
                job.createdAt(),
                job.startedAt(),
                job.endedAt(),
                job.request(),
                new Stored<>(result.toString()),
                job.error());
    }

    @Operation(summary = "Download each unit's capacity; for the fleet's owner only")
    @ApiResponse(
            responseCode = "200",
            description = "`unit_id, capacity_kw, surveyed`",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    @GetMapping("/{id}/units")
    void units(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        var job = finished(id, caller);
        Fleets.requireOwner(job.organisation(), caller);
        Fleets.requireOwner(job.result().fleetOrganisation(), caller);
        details.download(id, job.result().units(), response);
    }
}
