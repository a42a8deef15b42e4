package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deliveries that take the place of those in a settlement. The other lines stay as they are. */
public record CorrectionRequest(
        @Schema(description = "The version to correct, which must be the latest", example = "1") @Min(1) int corrects,

        @Schema(description = "Why. Every bidder whose lines change can read it", example = "The meter was read again")
        @NotBlank @Size(max = 1000) String reason,

        @Schema(description = "The awards whose delivery changes") @Size(min = 1, message = "is empty; give a delivery") List<Delivery> deliveries,

        @Schema(description = TIME_ZONE, example = "America/New_York") @Nullable ZoneId timeZone,

        @Schema(description = "How baselines are made", defaultValue = "{}")
        BaselineSettings baseline)
        implements Evidence {}
