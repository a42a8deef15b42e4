package org.coolflex.platform.job;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** A job's stored state. Its result is a chunk, so that lists and polls never load it. */
@Entity
class Job extends Owned {
    private String kind;
    private String clientId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String request;

    @Enumerated(EnumType.STRING)
    private JobStatus status;

    private double progress;
    private @Nullable String stage;
    private int attempts;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;
    private @Nullable String error;

    /** Which of the job's queue entries is the valid one. Each pause and each wake-up adds the next. */
    private int turn;

    private boolean paused;

    /** Whether a wake-up has come since the latest run began. */
    private boolean woken;

    private @Nullable String requestId;

    /** When the job first found something down that it needs. */
    private @Nullable Instant waitingSince;

    protected Job() {}

    Job(Identity identity, String kind, Caller caller, String request) {
        super(identity);
        this.kind = kind;
        this.clientId = caller.clientId();
        this.role = caller.role();
        this.request = request;
        this.requestId = RequestId.current().orElse(null);
        this.status = JobStatus.QUEUED;
    }

    String kind() {
        return kind;
    }

    Caller caller() {
        return new Caller(clientId, organisation(), role);
    }

    String request() {
        return request;
    }

    @Nullable String requestId() {
        return requestId;
    }

    JobStatus status() {
        return status;
    }

    int attempts() {
        return attempts;
    }

    double progress() {
        return progress;
    }

    Turn turn() {
        return new Turn(getId(), turn);
    }

    /** Whether the queue entry is the one that will take the job further. */
    boolean awaits(Turn entry) {
        return !status.hasEnded() && turn().equals(entry);
    }

    /** Whether the given attempt still holds the job; one that was taken for dead must not write to it. */
    boolean isHeldBy(Attempt attempt) {
        return status == JobStatus.RUNNING && turn == attempt.turn() && attempts == attempt.number();
    }

    void start(Instant now) {
        attempts++;
        status = JobStatus.RUNNING;
        if (turn == 0) {
            startedAt = now;
            progress = 0;
            stage = null;
        }
        paused = false;
        woken = false;
    }

    /** Ends a turn, and says when the next is due, with all its attempts: at once if a wake-up came during this one. */
    Instant pause(double reached, @Nullable String waitingStage, Instant deadline, Instant now) {
        attempts = 0;
        waitingSince = null;
        turn++;
        paused = true;
        progress = reached;
        stage = waitingStage;
        return woken ? now : deadline;
    }

    /** Notes a wake-up, and says whether the job needs a new queue entry for it. */
    boolean wake() {
        boolean asleep = paused && !woken && !status.hasEnded();
        woken = true;
        turn += asleep ? 1 : 0;
        return asleep;
    }

    /** Goes back to the queue. The attempt does not count, since the job did not cause its end. */
    void requeue() {
        attempts--;
        status = JobStatus.QUEUED;
        progress = turn == 0 ? 0 : progress;
        stage = null;
    }

    /** Goes back to the queue until the problem has passed. */
    void holdUp(Problem problem, Instant now) {
        requeue();
        stage = "Will try again by itself: " + problem.detail();
        waitingSince = waitingSince == null ? now : waitingSince;
    }

    Duration waited(Instant now) {
        return waitingSince == null ? Duration.ZERO : Duration.between(waitingSince, now);
    }

    void end(JobStatus outcome, Instant now) {
        status = outcome;
        progress = outcome == JobStatus.SUCCEEDED ? 1 : progress;
        stage = null;
        endedAt = now;
    }

    void fail(Problem problem, Instant now) {
        error = Json.MAPPER.writeValueAsString(problem);
        end(JobStatus.FAILED, now);
    }

    <Q, R> JobView<Q, R> view(@Nullable Stored<R> result) {
        return new JobView<>(
                getId(),
                status,
                progress,
                stage,
                organisation(),
                createdAt(),
                startedAt,
                endedAt,
                new Stored<>(request),
                result,
                error == null ? null : new Stored<>(error));
    }
}
