package org.coolflex.market.bid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.json.Stored;
import org.jspecify.annotations.Nullable;

/** A bid as its owner sees it, and as an operator does after clearing. */
public record BidView(
        UUID id,
        UUID auctionId,
        String organisation,

        @Schema(description = "Decides between offers at the same price")
        Instant submittedAt,

        Status status,
        int buildingCount,
        BigDecimal totalKw,
        List<String> warnings,

        @Schema(description = "The buildings as they were bid; only where one bid is read by its id") @Nullable Stored<BidRequest> request) {

    /** Only an organisation's one standing bid takes part in the clearing; the others are kept as a record. */
    public enum Status {
        STANDING,
        REPLACED,
        WITHDRAWN
    }
}
