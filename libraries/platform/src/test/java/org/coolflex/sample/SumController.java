package org.coolflex.sample;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.coolflex.platform.job.JobController;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/sums")
class SumController extends JobController<SumJob.SumRequest, SumJob.Sum> {
    SumController(SumJob kind, Jobs jobs) {
        super(kind, jobs);
    }

    @GetMapping(path = "/{id}/rows", produces = Csv.MEDIA_TYPE)
    void rows(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        var job = finished(id, caller);
        Csv csv = Csv.download(response, "sum.csv", "note", "total_kw");
        csv.text(job.request().note()).number(job.result().totalKw(), 3).endRow();
        csv.finish();
    }
}
