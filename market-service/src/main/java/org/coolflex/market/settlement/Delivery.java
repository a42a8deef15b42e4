package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one award delivered: a stated figure, or the meter to measure it from. */
public record Delivery(
        @Schema(description = "The id of one of the clearing's awards")
        UUID awardId,

        @Schema(description = "The mean change over the window, in the auction's direction", example = "120") @Nullable BigDecimal deliveredKw,

        @Schema(description = "The building's meter, uploaded to /series") @Nullable UUID seriesId) {}
