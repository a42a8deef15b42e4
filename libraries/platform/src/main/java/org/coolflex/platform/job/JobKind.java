package org.coolflex.platform.job;

import java.time.Duration;
import org.coolflex.platform.security.Caller;

/**
 * One kind of long computation, as a Spring bean. A job may be run again after a crash, so running it has no effect
 * but its result and the chunks that it stores under its own id.
 *
 * @param <Q> the request's record
 * @param <R> the result's record
 */
public interface JobKind<Q, R> {
    /** A noun such as {@code simulation}. It is stored with each job, so it never changes. */
    String name();

    /** Refuses a bad request before anything is stored. */
    void check(Q request, Caller caller);

    R run(Q request, JobContext job);

    /** How long one attempt may take. */
    default Duration timeLimit() {
        return Duration.ofMinutes(15);
    }
}
