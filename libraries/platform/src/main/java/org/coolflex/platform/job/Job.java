package org.coolflex.platform.job;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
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

    protected Job() {}

    Job(Identity identity, String kind, Caller caller, String request) {
        super(identity);
        this.kind = kind;
        this.clientId = caller.clientId();
        this.role = caller.role();
        this.request = request;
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

    /** Whether the given attempt still holds the job; one that was taken for dead must not write to it. */
    boolean isHeldBy(int attempt) {
        return status == JobStatus.RUNNING && !paused && attempts == attempt;
    }

    void start(Instant now) {
        attempts++;
        status = JobStatus.RUNNING;
        if (turn == 0) {
            startedAt = now;
            progress = 0;
        }
        paused = false;
        woken = false;
    }

    /** Ends a run without counting it, and says when the next is due: at once if a wake-up came during this one. */
    Instant pause(double reached, @Nullable String waitingStage, Instant deadline, Instant now) {
        attempts--;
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

    /** Goes back to the queue; an attempt that was cut short on purpose does not count. */
    void requeue(boolean counts) {
        attempts -= counts ? 0 : 1;
        status = JobStatus.QUEUED;
        progress = 0;
        stage = null;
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
