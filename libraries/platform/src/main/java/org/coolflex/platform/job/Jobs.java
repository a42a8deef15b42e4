package org.coolflex.platform.job;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Submits, reads, cancels and deletes jobs, for callers who may see them. */
@Component
public class Jobs {
    private final JobRepository repository;
    private final JobResults results;
    private final FairShare fairShare;
    private final TaskQueue queue;
    private final Clock clock;

    Jobs(JobRepository repository, JobResults results, FairShare fairShare, TaskQueue queue, Clock clock) {
        this.repository = repository;
        this.results = results;
        this.fairShare = fairShare;
        this.queue = queue;
        this.clock = clock;
    }

    /** Checks the request, then commits it together with its queue entry. */
    public <Q> UUID submit(JobKind<Q, ?> kind, Q request, Creation creation) {
        return creation.once(
                request,
                () -> {
                    fairShare.requireRoom(creation.caller().organisation());
                    kind.check(request, creation.caller());
                    return kind.prepare(request, creation.caller());
                },
                (identity, ownRows) -> {
                    Job job = repository.saveAndFlush(
                            new Job(identity, kind.name(), creation.caller(), Json.MAPPER.writeValueAsString(request)));
                    ownRows.accept(identity.id());
                    fairShare.enqueue(job);
                });
    }

    /** The job, once it has ended or the patience has run out. */
    public <Q, R> JobView<Q, R> await(JobKind<Q, R> kind, UUID id, Caller caller, Duration patience)
            throws InterruptedException {
        return view(Patience.poll(
                patience, () -> require(kind, id, caller), job -> job.status().hasEnded()));
    }

    /** A job's status, whoever owns it; nothing if it has been deleted. */
    public Optional<JobStatus> status(UUID id) {
        return repository.findById(id).map(Job::status);
    }

    /**
     * Has a paused job run again once the transaction commits; one that is running now runs again if it pauses. This
     * locks the job, so call it before changing the job's own rows. It returns the status, as {@link #status} does.
     */
    @Transactional
    public Optional<JobStatus> wake(UUID id) {
        Optional<Job> job = repository.findLockedById(id);
        if (job.isPresent() && job.get().wake()) {
            queue.add(job.get().turn().at(clock.instant()));
        }
        return job.map(Job::status);
    }

    /** The caller's jobs of one kind, without their results. */
    public <Q, R> Page<JobView<Q, R>> page(JobKind<Q, R> kind, Caller caller, PageQuery query) {
        Specification<Job> ofKind = (row, select, is) -> is.equal(row.get("kind"), kind.name());
        return repository.page(repository.visibleTo(caller).and(ofKind), query).map(job -> job.view(null));
    }

    /** A job that has succeeded, for a download or a further computation; any other is a conflict. */
    public <Q, R> Finished<Q, R> finished(JobKind<Q, R> kind, UUID id, Caller caller) {
        Job job = require(kind, id, caller);
        if (job.status() != JobStatus.SUCCEEDED) {
            throw Problems.conflict("The %s %s has no result: its status is %s; %s"
                    .formatted(
                            kind.name(),
                            id,
                            Json.name(job.status()),
                            job.status().hasEnded()
                                    ? "submit it again"
                                    : "wait for it with the header \"Prefer: wait=60\""));
        }
        return new Finished<>(
                job.organisation(),
                JsonRequests.readStored(job.request(), JobTypes.request(kind)),
                () -> Json.MAPPER.readValue(results.get(id), JobTypes.result(kind)));
    }

    /** Cancels a job; one that has already ended stays as it is. */
    @Transactional
    public <Q, R> JobView<Q, R> cancel(JobKind<Q, R> kind, UUID id, Caller caller) {
        Job job = visible(repository.findLockedById(id), kind, id, caller);
        if (!job.status().hasEnded()) {
            job.end(JobStatus.CANCELLED, clock.instant());
            results.discard(id);
        }
        return view(job);
    }

    /** Deletes a job and all that it stored; one that is running stops. */
    @Transactional
    public void delete(JobKind<?, ?> kind, UUID id, Caller caller) {
        repository.delete(visible(repository.findLockedById(id), kind, id, caller));
        results.discard(id);
    }

    private Job require(JobKind<?, ?> kind, UUID id, Caller caller) {
        return visible(repository.findById(id), kind, id, caller);
    }

    private static Job visible(Optional<Job> found, JobKind<?, ?> kind, UUID id, Caller caller) {
        return found.filter(job -> job.kind().equals(kind.name()) && caller.maySee(job.organisation()))
                .orElseThrow(() -> Problems.notFound("The " + kind.name(), id));
    }

    private <Q, R> JobView<Q, R> view(Job job) {
        return job.view(job.status() == JobStatus.SUCCEEDED ? new Stored<>(results.get(job.getId())) : null);
    }
}
