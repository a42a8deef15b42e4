package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Potentials", description = "How far a fleet's power can move in each hour, within comfort and willingness")
@RestController
@RequestMapping("/api/v1/potentials")
class PotentialController extends JobController<PotentialRequest, PotentialResult> {
    PotentialController(PotentialJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
