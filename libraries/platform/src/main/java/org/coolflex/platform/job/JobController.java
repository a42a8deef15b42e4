package org.coolflex.platform.job;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The five routes of a collection of jobs. A subclass gives the path and the tag, and adds any downloads. */
public abstract class JobController<Q, R> {
    private static final String WAIT =
            "`wait=N` holds the answer for up to N seconds (at most 300), until the job ends";

    private final JobKind<Q, R> kind;
    private final Jobs jobs;

    protected JobController(JobKind<Q, R> kind, Jobs jobs) {
        this.kind = kind;
        this.jobs = jobs;
    }

    @Operation(summary = "Start the job")
    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    public ResponseEntity<JobView<Q, R>> submit(
            @RequestBody Q request,
            @Parameter(description = WAIT, example = "wait=60")
                    @RequestHeader(name = Patience.HEADER, required = false)
                    @Nullable String prefer,
            Creation creation)
            throws InterruptedException {
        UUID id = jobs.submit(kind, request, creation);
        return ResponseEntity.accepted().location(creation.location(id)).body(get(id, prefer, creation.caller()));
    }

    @Operation(summary = "List the jobs, newest first and without their results")
    @GetMapping
    public Page<JobView<Q, R>> list(PageQuery query, Caller caller) {
        return jobs.page(kind, caller, query);
    }

    @Operation(summary = "Read the job's progress or result")
    @GetMapping("/{id}")
    public JobView<Q, R> get(
            @PathVariable UUID id,
            @Parameter(description = WAIT, example = "wait=60")
                    @RequestHeader(name = Patience.HEADER, required = false)
                    @Nullable String prefer,
            Caller caller)
            throws InterruptedException {
        return jobs.await(kind, id, caller, Patience.of(prefer));
    }

    @Operation(summary = "Cancel the job, unless it has ended")
    @PostMapping("/{id}/cancel")
    public JobView<Q, R> cancel(@PathVariable UUID id, Caller caller) {
        return jobs.cancel(kind, id, caller);
    }

    @Operation(summary = "Delete the job and its result")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    public void delete(@PathVariable UUID id, Caller caller) {
        jobs.delete(kind, id, caller);
    }

    protected Finished<Q, R> finished(UUID id, Caller caller) {
        return jobs.finished(kind, id, caller);
    }
}
