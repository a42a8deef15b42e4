package org.coolflex.market.microgrid.study;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Micro-grid studies", description = "What a battery and steered buildings save, day after day")
@RestController
@RequestMapping("/api/v1/microgrid-studies")
class StudyController extends JobController<MicrogridStudyRequest, MicrogridStudy> {
    StudyController(StudyJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
