package org.coolflex.market.resource;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.profile.Span;
import org.jspecify.annotations.Nullable;

/** A resource and its terms. */
record ResourceView(
        UUID id,
        String organisation,
        Instant createdAt,
        String name,
        ResourceRequest.Kind kind,
        ResourceRequest.@Nullable Fleet fleet,
        ResourceRequest.@Nullable District district,
        ResourceRequest.@Nullable Site site,

        @Schema(description = "A standing bid, so only the owner sees it")
        ResourceRequest.@Nullable Cost cost,

        ResourceRequest.Meter meter,
        boolean autoBid,

        @Schema(description = "From the meter's first reading to the end of its last; absent if it has none") @Nullable Span readings) {}
