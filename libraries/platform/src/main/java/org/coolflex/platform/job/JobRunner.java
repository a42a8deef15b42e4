package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.DeadExecutionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.store.ConnectionPool;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Takes a job from the queue to its end. The queue brings it back if this process dies on the way. */
@Configuration(proxyBeanMethods = false)
class JobRunner {

    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    private static final Duration SOON = Duration.ofSeconds(2);
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(30);

    /** After the database's outage every heartbeat is late. This is time for the living to reconnect and send one. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final ObjectProvider<JobKind<?, ?>> kinds;
    private final Attempts attempts;
    private final AttemptMonitor monitor;
    private final JobMetrics metrics;
    private final Clock clock;

    /** Suspects run one at a time, so that a job that kills its process does not use up its neighbours' attempts. */
    private final Semaphore quarantine = new Semaphore(1);

    JobRunner(
            ObjectProvider<JobKind<?, ?>> kinds,
            Attempts attempts,
            AttemptMonitor monitor,
            JobMetrics metrics,
            Clock clock) {
        this.kinds = kinds;
        this.attempts = attempts;
        this.monitor = monitor;
        this.metrics = metrics;
        this.clock = clock;
    }

    @Bean
    Task<Void> jobTask(ConnectionPool database) {
        return Tasks.custom(TASK)
                .onDeadExecution((dead, entries) -> {
                    if (!database.wasDownWithin(GRACE)) {
                        new DeadExecutionHandler.ReviveDeadExecution<Void>().deadExecution(dead, entries);
                    }
                })
                .onFailure(new FailureHandler.OnFailureRetryLater<>(SOON))
                .execute((entry, context) -> {
                    Optional<Duration> again = take(Turn.parse(entry.getId()));
                    return again.isEmpty()
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, entries) ->
                                    entries.reschedule(done, clock.instant().plus(again.get()));
                });
    }

    /** Serves a queue entry, and says when to serve it again if that is needed. */
    private Optional<Duration> take(Turn turn) {
        boolean suspect = attempts.isSuspect(turn.job());
        if (suspect && !quarantine.tryAcquire()) {
            return Optional.of(SOON);
        }
        try {
            return attempts.begin(turn)
                    .flatMap(this::attempt)
                    .filter(job -> job.awaits(turn))
                    .map(this::delay);
        } finally {
            if (suspect) {
                quarantine.release();
            }
        }
    }

    /** Returns the job as the attempt leaves it, unless it was deleted meanwhile. */
    private Optional<Job> attempt(Job job) {
        try (var unused = RequestId.adopt(job.requestId())) {
            Instant began = clock.instant();
            Optional<Job> after = Optional.of(job);
            if (!job.status().hasEnded()) {
                metrics.started(job);
                JobKind<?, ?> kind = kindOf(job);
                var attempt = new Attempt(job, began.plus(kind.timeLimit()));
                after = monitor.watch(attempt, () -> run(kind, job.request(), attempt));
            }
            after.ifPresent(left -> metrics.ran(left, Duration.between(began, clock.instant())));
            return after;
        }
    }

    private JobKind<?, ?> kindOf(Job job) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(job.kind()))
                .findFirst()
                .orElseThrow();
    }

    private <Q> Optional<Job> run(JobKind<Q, ?> kind, String request, Attempt attempt) {
        try {
            Object result = kind.run(JsonRequests.readStored(request, JobTypes.request(kind)), attempt);
            attempt.stage("Storing the result", 1, 1); // Throws if the job was told to stop meanwhile.
            return attempts.succeed(attempt, result);
        } catch (Pause pause) {
            return attempts.pause(attempt, pause.deadline());
        } catch (RuntimeException | Error failure) {
            Attempt.Stop stop = attempt.stopped();
            if (stop == Attempt.Stop.TIME_LIMIT) {
                return attempts.fail(
                        attempt,
                        Problem.of(
                                422,
                                "The %s passed its time limit of %d s; ask for less at a time"
                                        .formatted(kind.name(), kind.timeLimit().toSeconds())));
            }
            return stop == null ? attempts.fail(attempt, Problem.of(failure)) : attempts.handBack(attempt);
        }
    }

    /** The longer an outage has lasted, the less often a job tries again. */
    private Duration delay(Job job) {
        Duration backOff = SOON.plus(job.waited(clock.instant()).dividedBy(10));
        return backOff.compareTo(LONGEST_DELAY) < 0 ? backOff : LONGEST_DELAY;
    }
}
