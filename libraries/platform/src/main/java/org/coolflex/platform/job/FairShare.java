package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.task.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;

/**
 * Has organisations take turns at the workers, by start-time fair queueing (Goyal, Vin and Cheng, "Start-time Fair
 * Queueing"). Entries run in the order of their due times, which serve as tags: a new job's is one tick after its
 * organisation's last, or after the head of the queue if the organisation has nothing waiting.
 */
@Component
class FairShare {

    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

    private final JdbcClient database;
    private final TaskQueue queue;
    private final int mostQueued;

    FairShare(JdbcClient database, TaskQueue queue, @Value("${coolflex.max-queued-jobs}") int mostQueued) {
        this.database = database;
        this.queue = queue;
        this.mostQueued = mostQueued;
    }

    void requireRoom(String organisation) {
        int queued = database.sql("select count(*) from job where status = 'QUEUED' and organisation = ?")
                .param(organisation)
                .query(Integer.class)
                .single();
        if (queued >= mostQueued) {
            var refusal = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
            refusal.setDetail(
                    "Your organisation has %d jobs queued in this service, and the limit is %d; wait for some to start, or cancel some"
                            .formatted(queued, mostQueued));
            refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(RETRY_AFTER.toSeconds()));
            throw refusal;
        }
    }

    void enqueue(Job job) {
        Instant tag = database.sql("""
                        select coalesce(max(execution_time) filter (where organisation = ?), min(execution_time))
                               + interval '1 microsecond'
                        from job_queue join job on id = task_instance::uuid
                        where not picked and priority < ?""")
                .params(job.organisation(), Priority.HIGH)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant)
                .orElse(job.createdAt());
        queue.addNewJob(job.turn().at(tag));
    }

    /** A job that has had its turn goes first if it has to start again. */
    void served(Job job) {
        database.sql("update job_queue set priority = ? where task_name = ? and task_instance = ?")
                .params(Priority.HIGH, JobRunner.TASK.getTaskName(), job.getId().toString())
                .update();
    }
}
