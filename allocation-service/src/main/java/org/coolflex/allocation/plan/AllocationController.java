package org.coolflex.allocation.plan;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/allocations")
@Tag(name = "Allocations", description = "From an order for a district to a checked schedule for each building")
class AllocationController extends JobController<AllocationRequest, AllocationResult> {

    private final Schedules schedules;

    AllocationController(AllocationJob kind, Jobs jobs, Schedules schedules) {
        super(kind, jobs);
        this.schedules = schedules;
    }

    @Operation(summary = "Download the schedule, a row for each building and step")
    @GetMapping(path = "/{id}/schedule", produces = Csv.MEDIA_TYPE)
    void schedule(
            @PathVariable UUID id,
            @Parameter(description = "Only this block's buildings") @RequestParam(required = false) @Nullable String block,
            @Parameter(description = "Only this building") @RequestParam(required = false) @Nullable String building,
            Caller caller,
            HttpServletResponse response)
            throws IOException {
        List<String> times = finished(id, caller).result().series().time().stream()
                .map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)
                .toList();
        int[] pages = schedules.find(id, block, building);
        Csv csv = Csv.download(
                response, "schedule.csv", "building_id", "time", "baseline_kw", "planned_kw", "indoor_c", "soc");
        for (int page : pages) {
            for (BuildingSchedule schedule : schedules.read(id, page)) {
                if (building == null || building.equals(schedule.id())) {
                    write(schedule, times, csv);
                }
            }
        }
        csv.finish();
    }

    private static void write(BuildingSchedule schedule, List<String> times, Csv csv) throws IOException {
        for (int t = 0; t < times.size(); t++) {
            csv.text(schedule.id())
                    .text(times.get(t))
                    .number(schedule.baselineKw()[t], ScheduleCodec.DECIMALS)
                    .number(schedule.plannedKw()[t], ScheduleCodec.DECIMALS)
                    .number(schedule.indoorC()[t], ScheduleCodec.DECIMALS)
                    .number(schedule.soc(t), ScheduleCodec.DECIMALS)
                    .endRow();
        }
    }
}
