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

    /** Whether the given attempt still holds the job; one that was taken for dead must not write to it. */
    boolean isHeldBy(int attempt) {
        return status == JobStatus.RUNNING && attempts == attempt;
    }

    void start(Instant now) {
        attempts++;
        status = JobStatus.RUNNING;
        startedAt = now;
        progress = 0;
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
