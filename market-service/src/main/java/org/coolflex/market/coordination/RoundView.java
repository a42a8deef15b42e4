package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.market.coordination.core.Standing;
import org.jspecify.annotations.Nullable;

/** An aggregator's latest round, as it sees it. */
record RoundView(
        UUID coordinationId,

        @Schema(description = "The aggregator's name in this coordination")
        String name,

        @Schema(description = "The organisation that is asking; answer only those that you deal with")
        String requestedBy,

        @Schema(description = "When the first hour begins") OffsetDateTime start,
        int round,

        @Schema(description = "Whether the rounds are over for this aggregator")
        boolean finished,

        Standing status,

        @Schema(description = "Why it was left out") @Nullable String reason,

        @Schema(description = "What the site would like in each hour; it may be negative until the rounds are over")
        double[] targetKw,

        double[] pricePerKwh,

        @Schema(description = "The answer x minimises own cost(x) − pricePerKwh·x + penalty/2·‖x − targetKw‖²")
        double penalty,

        @Schema(description = "Whether this round has its answer")
        boolean answered,

        @Schema(description = "Without an answer by then, the aggregator is left out") @Nullable Instant answerBy,

        @Schema(description = "Once finished, what the aggregator is to deliver")
        double @Nullable [] reductionKw) {}
