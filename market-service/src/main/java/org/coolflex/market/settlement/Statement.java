package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One version of an auction's settlement, as far as the caller may see it. Each total is the sum of these lines. */
public record Statement(
        UUID auctionId,

        @Schema(description = "1 for the settlement, and one more for each correction")
        int version,

        int latestVersion,
        Instant settledAt,

        @Schema(description = "Why a correction was made; shown to operators and to those whose lines it changed")
        @Nullable String reason,

        @Schema(description = "A rehearsal's statement is not to be paid")
        boolean rehearsal,

        @Schema(description = "Whether any of these lines is paid on an assumed delivery")
        boolean assumeDelivered,

        BigDecimal total,
        BigDecimal buildingTotal,
        BigDecimal aggregatorTotal,
        BigDecimal penaltyTotal,

        @Schema(description = "A correction's total less that of the version before") @Nullable BigDecimal change,

        List<SettlementLine> lines,
        List<String> warnings) {}
