package org.coolflex.market.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One thing that was done to an auction. It holds no price or size, so the trail can never unseal a bid. */
public record AuditEntry(
        UUID id,
        Instant time,

        @Schema(description = "Who did it; `coolflex` where the auction cleared by itself")
        String clientId,

        String organisation,
        Action action,

        @Schema(description = "The bid that was placed, replaced or withdrawn") @Nullable UUID bidId,

        @Schema(description = "The version of the settlement that was issued") @Nullable Integer version) {

    /** What can be done. */
    public enum Action {
        CALLED,
        BID_PLACED,
        BID_REPLACED,
        BID_WITHDRAWN,
        CLEARED,
        SETTLED,
        CORRECTED,
        CANCELLED,
        DELETED
    }
}
