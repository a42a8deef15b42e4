package org.coolflex.sample;

import java.util.UUID;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/tallies")
class TallyController extends JobController<TallyJob.TallyRequest, TallyJob.Tally> {
    private final TallyJob tally;

    TallyController(TallyJob tally, Jobs jobs) {
        super(tally, jobs);
        this.tally = tally;
    }

    @PostMapping("/{id}/votes")
    void vote(@PathVariable UUID id) {
        tally.vote(id);
    }
}
