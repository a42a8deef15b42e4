package org.coolflex.market.microgrid.plan;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Micro-grid plans", description = "A site's cheapest day, and its steering every quarter hour")
@RestController
@RequestMapping("/api/v1/microgrid-plans")
class PlanController extends JobController<MicrogridPlanRequest, MicrogridPlan> {
    private final Plans plans;

    PlanController(PlanJob kind, Jobs jobs, Plans plans) {
        super(kind, jobs);
        this.plans = plans;
    }

    @Operation(summary = "Download every room's power in each hour, and its temperature at the hour's end")
    @GetMapping(path = "/{id}/rooms", produces = Csv.MEDIA_TYPE)
    void rooms(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        List<OffsetDateTime> times = plans.open(id, caller).result().series().time();
        Plan plan = plans.load(id);
        Csv csv = Csv.download(response, "rooms.csv", "group", "room", "time", "power_kw", "indoor_c", "on");
        for (Cohort cohort : plan.cohorts()) {
            String group = plan.problem().site().groups().get(cohort.group()).name();
            Schedule schedule = cohort.schedule();
            for (int room = cohort.firstRoom(); room < cohort.firstRoom() + cohort.count(); room++) {
                for (int t = 0; t < times.size(); t++) {
                    csv.text(group)
                            .number(room, 0)
                            .time(times.get(t))
                            .number(schedule.powerKw()[t], 6)
                            .number(schedule.indoorC()[t], 4)
                            .text(String.valueOf(schedule.isOn(t)))
                            .endRow();
                }
            }
        }
        csv.finish();
    }
}
