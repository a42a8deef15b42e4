package org.coolflex.thermal.simulation;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.coolflex.platform.job.Jobs;
import org.coolflex.thermal.simulation.core.HeatStudyResult;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/heat-studies")
@Tag(
        name = "Heat studies",
        description = "What the waste heat of air conditioners adds to temperatures and load, block by block")
class HeatStudyController extends FramedController<HeatStudyResult> {
    HeatStudyController(HeatStudyJob kind, Jobs jobs, Frames frames) {
        super(kind, jobs, frames);
    }
}
