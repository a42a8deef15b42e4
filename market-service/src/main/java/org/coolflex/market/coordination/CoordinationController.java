package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/coordinations")
@Tag(
        name = "Coordinations",
        description = "A site and its aggregators agree on hourly reductions without showing each other their data")
class CoordinationController extends JobController<CoordinationRequest, CoordinationResult> {
    CoordinationController(CoordinationJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
