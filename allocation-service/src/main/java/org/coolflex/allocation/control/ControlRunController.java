package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.web.Csv;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Control runs", description = "An order carried out unit by unit, on a simulated fleet")
@RestController
@RequestMapping("/api/v1/control-runs")
class ControlRunController extends JobController<ControlRequest, ControlRunResult> {
    private final Chunks chunks;

    ControlRunController(ControlRunJob kind, Jobs jobs, Chunks chunks) {
        super(kind, jobs);
        this.chunks = chunks;
    }

    @Operation(summary = "Download every unit's every change of state; for the fleet's owner only")
    @ApiResponse(
            responseCode = "200",
            description = "time, unit_id, on",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    @GetMapping("/{id}/commands")
    void commands(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        var run = finished(id, caller);
        Mandates.requireOwner(run.organisation(), caller);
        Csv csv = Csv.download(response, "commands.csv", "time", "unit_id", "on");
        CommandLog.write(chunks, id, ControlHorizon.of(run.request()).grid(), csv);
        csv.finish();
    }
}
