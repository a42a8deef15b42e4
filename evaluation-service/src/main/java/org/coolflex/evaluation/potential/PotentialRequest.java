package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Asks how far a fleet's power can move in each hour. */
record PotentialRequest(
        UUID fleetId,

        @Schema(description = "By default the latest") @Positive @Nullable Integer fleetVersion,

        @Schema(example = "2025-07-18T00:00:00-04:00") OffsetDateTime start,
        @Schema(defaultValue = "24") @Positive @Max(744) int hours,
        Profile outdoorC,
        @Schema(description = "By default no sun") @Nullable Profile irradianceWPerM2,

        @Schema(description = "What the households pay; without it, willingness is zero") @Nullable Profile pricePerKwh,

        @Schema(description = "The price that they are used to; by default the median hour's") @Nullable Double basePricePerKwh,

        @Schema(defaultValue = "{}") ComfortRange comfort,
        @Schema(defaultValue = "{}") PriceResponse willingness) {

    TimeGrid grid() {
        return new TimeGrid(start, Duration.ofHours(1), hours);
    }
}
