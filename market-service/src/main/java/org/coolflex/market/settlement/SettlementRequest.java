package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the awards of an auction delivered. */
public record SettlementRequest(
        @Schema(description = "One for each award, unless `assumeDelivered`", defaultValue = "[]")
        List<Delivery> deliveries,

        @Schema(
                description = "Pay the awards that are not listed in full, even before the window ends",
                defaultValue = "false")
        boolean assumeDelivered,

        @Schema(description = TIME_ZONE, example = "America/New_York") @Nullable ZoneId timeZone,

        @Schema(description = "How baselines are made", defaultValue = "{}")
        BaselineSettings baseline)
        implements Evidence {}
