package org.coolflex.allocation.capacity;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/firm-capacities")
@Tag(name = "Firm capacities", description = "The largest constant order that a district delivers through a window")
class FirmCapacityController extends JobController<FirmCapacityRequest, FirmCapacityResult> {

    FirmCapacityController(FirmCapacityJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
