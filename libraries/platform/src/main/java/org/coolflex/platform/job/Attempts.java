package org.coolflex.platform.job;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.store.Outage;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** What the start and the end of an attempt do to the stored job. */
@Component
class Attempts {

    /** So long may a job wait for a service or the database that it needs. */
    private static final Duration LONGEST_OUTAGE = Duration.ofHours(1);

    private final JobRepository repository;
    private final JobResults results;
    private final FairShare fairShare;
    private final TaskQueue queue;
    private final TransactionTemplate transaction;
    private final Clock clock;
    private final int most;

    Attempts(
            JobRepository repository,
            JobResults results,
            FairShare fairShare,
            TaskQueue queue,
            TransactionTemplate transaction,
            Clock clock,
            @Value("${coolflex.job-attempts}") int most) {
        this.repository = repository;
        this.results = results;
        this.fairShare = fairShare;
        this.queue = queue;
        this.transaction = transaction;
        this.clock = clock;
        this.most = most;
    }

    /** Whether half of the job's attempts have ended with the death of their process. */
    boolean isSuspect(UUID id) {
        return repository.findById(id).filter(job -> 2 * job.attempts() >= most).isPresent();
    }

    /** Starts the job or, if it has had all its attempts, fails it. Returns nothing if the entry is out of date. */
    Optional<Job> begin(Turn turn) {
        return transaction.execute(status -> {
            Optional<Job> open = repository.findLockedById(turn.job()).filter(job -> job.awaits(turn));
            open.ifPresent(job -> {
                results.discard(turn.job());
                fairShare.served(job);
                if (job.attempts() < most) {
                    job.start(clock.instant());
                } else {
                    job.fail(
                            Problem.of(
                                    500,
                                    "The job was started %d times and never reached its end; see the service's log"
                                            .formatted(most)),
                            clock.instant());
                }
            });
            return open;
        });
    }

    Optional<Job> succeed(Attempt attempt, Object result) {
        return settle(attempt, job -> {
            results.put(job.getId(), result);
            job.end(JobStatus.SUCCEEDED, clock.instant());
        });
    }

    Optional<Job> pause(Attempt attempt, Instant deadline) {
        return settle(attempt, job -> {
            Instant due = job.pause(attempt.progress(), attempt.currentStage(), deadline, clock.instant());
            queue.add(job.turn().at(due));
        });
    }

    /** Puts the job back in the queue, at no cost in attempts, because the attempt was told to stop. */
    Optional<Job> handBack(Attempt attempt) {
        return settle(attempt, job -> {
            results.discard(job.getId());
            job.requeue();
        });
    }

    /** Fails the job, unless the problem will pass: something that it needs is down or full. */
    Optional<Job> fail(Attempt attempt, Problem problem) {
        boolean passing = problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()
                || problem.status() == HttpStatus.TOO_MANY_REQUESTS.value();
        return settle(attempt, job -> {
            results.discard(job.getId());
            if (passing && job.waited(clock.instant()).compareTo(LONGEST_OUTAGE) < 0) {
                job.holdUp(problem, clock.instant());
            } else {
                job.fail(problem, clock.instant());
            }
        });
    }

    /**
     * Applies an attempt's outcome if it still holds the job, and else clears up after it. An outcome waits for a
     * database that is down, so that the work is not lost.
     */
    private Optional<Job> settle(Attempt attempt, Consumer<Job> outcome) {
        var untilAnswered = new RetryTemplate(RetryPolicy.builder()
                .predicate(failure -> Outage.caused(failure) && attempt.stopped() != Attempt.Stop.SHUTDOWN)
                .maxRetries(LONGEST_OUTAGE.toSeconds())
                .delay(Duration.ofSeconds(1))
                .build());
        return untilAnswered.invoke(() -> transaction.execute(status -> {
            Optional<Job> job = repository.findLockedById(attempt.id());
            if (job.isEmpty() || job.get().status() == JobStatus.CANCELLED) {
                results.discard(attempt.id());
            }
            job.filter(found -> found.isHeldBy(attempt)).ifPresent(outcome);
            return job;
        }));
    }
}
