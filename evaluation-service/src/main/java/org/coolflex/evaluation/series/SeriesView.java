package org.coolflex.evaluation.series;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Span;
import org.jspecify.annotations.Nullable;

/** An uploaded series, without its values. */
record SeriesView(
        UUID id,
        String organisation,
        OffsetDateTime createdAt,
        @Nullable String name,
        Measure measure,
        @Schema(description = "How many values it has") int count,
        OffsetDateTime start,
        @Schema(description = "When the last value ends") OffsetDateTime end,
        int gapCount,

        @Schema(description = "The first 100 stretches without a value")
        List<Span> gaps,

        List<String> warnings) {}
