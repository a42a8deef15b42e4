package org.coolflex.platform.job;

import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import org.coolflex.platform.security.Caller;

/**
 * One kind of long computation, as a Spring bean. A job may be run again after a crash, so running it has no effect
 * but its result and what it stores under its own id.
 *
 * @param <Q> the request's record
 * @param <R> the result's record
 */
public interface JobKind<Q, R> {
    /** A noun such as {@code simulation}. It is stored with each job, so it never changes. */
    String name();

    /** Refuses a bad request before anything is stored. */
    void check(Q request, Caller caller);

    /**
     * Prepares rows that must exist as soon as the job does. The action gets the job's id, in the transaction that
     * stores the job. Rows whose table {@code references job on delete cascade} go when the job is deleted.
     */
    default Consumer<UUID> prepare(Q request, Caller caller) {
        return id -> {};
    }

    R run(Q request, JobContext job);

    /** How long one attempt may take. */
    default Duration timeLimit() {
        return Duration.ofMinutes(15);
    }
}
