package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes a job from the queue to its end. The queue brings it back if this process dies on the way. */
@Configuration(proxyBeanMethods = false)
class JobRunner {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    private static final int MOST_ATTEMPTS = 4;
    private static final Duration RETRY_AFTER = Duration.ofSeconds(15);

    private final ObjectProvider<JobKind<?, ?>> kinds;
    private final JobRepository repository;
    private final JobResults results;
    private final AttemptMonitor monitor;
    private final TaskQueue queue;
    private final TransactionTemplate transaction;
    private final Clock clock;

    JobRunner(
            ObjectProvider<JobKind<?, ?>> kinds,
            JobRepository repository,
            JobResults results,
            AttemptMonitor monitor,
            TaskQueue queue,
            TransactionTemplate transaction,
            Clock clock) {
        this.kinds = kinds;
        this.repository = repository;
        this.results = results;
        this.monitor = monitor;
        this.queue = queue;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Bean
    Task<Void> jobTask() {
        return Tasks.custom(TASK)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((entry, context) -> {
                    Optional<Duration> again = begin(Turn.parse(entry.getId())).flatMap(job -> run(kindOf(job), job));
                    return again.isEmpty()
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, entries) ->
                                    entries.reschedule(done, clock.instant().plus(again.get()));
                });
    }

    private Optional<Job> begin(Turn turn) {
        return transaction.execute(status -> {
            Optional<Job> open = repository
                    .findLockedById(turn.job())
                    .filter(job -> !job.status().hasEnded() && job.turn().equals(turn));
            open.ifPresent(job -> {
                results.discard(turn.job());
                if (job.attempts() < MOST_ATTEMPTS) {
                    job.start(clock.instant());
                } else {
                    job.fail(
                            Problem.of(
                                    500,
                                    "The job was started %d times and never reached its end; see the service's log"
                                            .formatted(MOST_ATTEMPTS)),
                            clock.instant());
                }
            });
            return open.filter(job -> job.status() == JobStatus.RUNNING);
        });
    }

    private JobKind<?, ?> kindOf(Job job) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(job.kind()))
                .findFirst()
                .orElseThrow();
    }

    /** Runs one attempt, and says when to make another if one is needed. */
    private <Q> Optional<Duration> run(JobKind<Q, ?> kind, Job job) {
        var attempt = new Attempt(job, clock.instant().plus(kind.timeLimit()));
        try {
            Object result = monitor.watch(
                    attempt, () -> kind.run(JsonRequests.readStored(job.request(), JobTypes.request(kind)), attempt));
            attempt.stage("Storing the result", 1, 1); // Throws if an interrupted solver has returned half an answer.
            return settle(attempt, held -> {
                results.put(held.getId(), result);
                held.end(JobStatus.SUCCEEDED, clock.instant());
                return Optional.empty();
            });
        } catch (Pause pause) {
            return settle(attempt, held -> {
                Instant due = held.pause(attempt.progress(), attempt.currentStage(), pause.deadline(), clock.instant());
                queue.add(held.turn().at(due));
                return Optional.empty();
            });
        } catch (RuntimeException | Error failure) {
            return settle(attempt, held -> recover(held, kind, attempt.stopped(), failure));
        }
    }

    private Optional<Duration> recover(Job job, JobKind<?, ?> kind, Attempt.@Nullable Stop stop, Throwable failure) {
        results.discard(job.getId());
        if (stop == Attempt.Stop.SHUTDOWN) {
            job.requeue(false);
            return Optional.of(Duration.ZERO);
        }
        Problem problem = stop == Attempt.Stop.TIME_LIMIT
                ? Problem.of(
                        422,
                        "The %s passed its time limit of %d s; ask for less at a time"
                                .formatted(kind.name(), kind.timeLimit().toSeconds()))
                : Problem.of(failure);
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value() && job.attempts() < MOST_ATTEMPTS) {
            job.requeue(true);
            return Optional.of(RETRY_AFTER);
        }
        job.fail(problem, clock.instant());
        return Optional.empty();
    }

    /** Applies an attempt's outcome if it still holds the job, and else clears up after it. */
    private Optional<Duration> settle(Attempt attempt, Function<Job, Optional<Duration>> outcome) {
        return transaction.execute(status -> {
            Optional<Job> job = repository.findLockedById(attempt.id());
            if (job.isEmpty() || job.get().status() == JobStatus.CANCELLED) {
                results.discard(attempt.id());
            }
            return job.filter(found -> found.isHeldBy(attempt.number())).flatMap(outcome);
        });
    }
}
