package org.coolflex.sample;

import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/chores")
class ChoreController extends JobController<ChoreJob.ChoreRequest, ChoreJob.Chore> {

    ChoreController(ChoreJob kind, Jobs jobs) {
        super(kind, jobs);
    }
}
