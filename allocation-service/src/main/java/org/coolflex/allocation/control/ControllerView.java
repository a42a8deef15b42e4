package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.json.Stored;
import org.jspecify.annotations.Nullable;

/** A live controller, without anything about single units. */
public record ControllerView(
        UUID id,
        String organisation,
        Instant createdAt,
        Stored<ControlRequest> request,
        ControlBasis basis,

        @Schema(description = "How many ticks it has acted on")
        long ticks,

        TickAnswer.@Nullable Outlook lastTick) {}
