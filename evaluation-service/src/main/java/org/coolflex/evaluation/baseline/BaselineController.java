package org.coolflex.evaluation.baseline;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Baselines", description = "What a meter would have shown without an event, and what was delivered")
@RestController
@RequestMapping("/api/v1/baselines")
class BaselineController extends JobController<BaselineRequest, BaselineResult> {
    BaselineController(BaselineJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
