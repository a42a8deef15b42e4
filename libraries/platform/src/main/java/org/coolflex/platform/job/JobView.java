package org.coolflex.platform.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A job as clients see it. */
public record JobView<Q, R>(
        UUID id,
        JobStatus status,
        @Schema(description = "From 0 to 1", example = "1") double progress,

        @Schema(description = "What a running job is doing") @Nullable String stage,

        String organisation,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        Stored<Q> request,
        @Nullable Stored<R> result,
        @Nullable Stored<Problem> error) {}
