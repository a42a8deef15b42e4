package org.coolflex.platform.job;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.coolflex.platform.store.Chunks;
import org.springframework.stereotype.Component;

/** Keeps each job's result as JSON among its chunks. */
@Component
class JobResults {
    private static final String NAME = "job-result";
    private static final int FORMAT = 1;

    private final Chunks chunks;

    JobResults(Chunks chunks) {
        this.chunks = chunks;
    }

    void put(UUID job, Object result) {
        chunks.putJson(job, NAME, 0, FORMAT, result);
    }

    String get(UUID job) {
        return new String(chunks.get(job, NAME, 0).as(FORMAT), StandardCharsets.UTF_8);
    }

    /** Drops the result and whatever else the job has stored. */
    void discard(UUID job) {
        chunks.deleteAll(job);
    }
}
