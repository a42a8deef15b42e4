package org.coolflex.platform.job;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import org.coolflex.platform.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What the log and Prometheus are told of jobs. */
@Component
class JobMetrics {

    private static final Logger LOG = LoggerFactory.getLogger(JobMetrics.class);

    private final MeterRegistry meters;

    JobMetrics(MeterRegistry meters, JdbcClient database) {
        this.meters = meters;
        for (JobStatus status : List.of(JobStatus.QUEUED, JobStatus.RUNNING)) {
            Gauge.builder(
                            "coolflex.jobs",
                            () -> database.sql("select count(*) from job where status = ?")
                                    .param(status.name())
                                    .query(Long.class)
                                    .single())
                    .description("The service's unfinished jobs, over all its replicas")
                    .tag("status", Json.name(status))
                    .register(meters);
        }
    }

    void started(Job job) {
        LOG.info("The {} {} starts, attempt {}", job.kind(), job.getId(), job.attempts());
    }

    /** Records a run by the status in which it left the job. */
    void ran(Job job, Duration took) {
        String status = Json.name(job.status());
        LOG.info("The {} {} ran for {} ms; its status is {}", job.kind(), job.getId(), took.toMillis(), status);
        Timer.builder("coolflex.job.runs")
                .description("Runs of jobs in this process, by the status in which they left the job")
                .tags("kind", job.kind(), "status", status)
                .register(meters)
                .record(took);
    }
}
