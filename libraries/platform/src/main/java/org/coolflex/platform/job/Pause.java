package org.coolflex.platform.job;

import java.time.Instant;

/** Unwinds a job's run when it has to wait. It is no failure, so it has no stack trace. */
final class Pause extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Instant deadline;

    Pause(Instant deadline) {
        super("Paused until " + deadline, null, false, false);
        this.deadline = deadline;
    }

    Instant deadline() {
        return deadline;
    }
}
