package org.coolflex.platform.job;

import java.time.Instant;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.coolflex.platform.security.Caller;

/** What a running job knows of itself, and how it reports. */
public interface JobContext {
    UUID id();

    /** Who asked for the job; it reads its inputs with their rights. */
    Caller caller();

    /**
     * Begins a stage that covers the given part of the job's progress. The consumer takes the stage's own progress,
     * from 0 to 1, from any thread. It is cheap, and it throws once the job has to stop.
     */
    DoubleConsumer stage(String description, double from, double to);

    /**
     * Throw this to give up the worker until {@link Jobs#wake} or the deadline, whichever is first. The job stays
     * running, with its stage and progress, and is then run again from the top, perhaps early. It keeps what it has
     * stored in tables of its own, but not its chunks.
     */
    default RuntimeException pauseUntil(Instant deadline) {
        return new Pause(deadline);
    }
}
