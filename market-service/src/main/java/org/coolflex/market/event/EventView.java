package org.coolflex.market.event;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.market.settlement.BaselineSettings;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** An event, as far as the caller may see it. A list leaves out {@code outcome}, {@code resources} and {@code timeline}. */
record EventView(
        UUID id,
        String organisation,
        Instant createdAt,
        String name,

        @Schema(description = "A rehearsal runs on simulated meters, and its statement is not to be paid")
        boolean rehearsal,

        Stage stage,
        OffsetDateTime start,
        OffsetDateTime end,
        Direction direction,
        BigDecimal demandKw,
        UUID weatherId,
        BigDecimal priceCapPerKw,
        BigDecimal penaltyPerKw,
        BaselineSettings baseline,

        @Schema(description = "When bidding ends, or as soon after as all resources are evaluated")
        Instant closesAt,

        @Schema(description = "When a resource without readings is settled as having delivered nothing")
        Instant readingsDueAt,

        UUID auctionId,

        @Schema(description = "Paths of the results so far: auction, clearing, settlement and statement")
        Map<String, String> links,

        @Schema(description = "Present once the auction has cleared") @Nullable Outcome outcome,

        @Schema(description = "Operators see all; others, their organisation's") @Nullable List<Part> resources,

        @Schema(description = "Oldest first") @Nullable List<Timeline.TimelineEntry> timeline) {

    /** The first three are the whole market's; the others are sums over the resources that the caller sees. */
    record Outcome(
            @Schema(description = "Absent where nothing was offered") @Nullable BigDecimal clearingPricePerKw,

            BigDecimal clearedKw,
            BigDecimal shortfallKw,
            @Nullable BigDecimal paidKw,
            @Nullable BigDecimal payment) {}

    /** One resource's part. Each figure appears when it is known. */
    record Part(
            UUID resourceId,
            String organisation,
            String name,
            ResourceRequest.Kind kind,
            Participant.Status status,

            @Schema(description = "Why it won nothing, or what went wrong") @Nullable String reason,

            @Schema(description = "What it can hold through the whole window") @Nullable BigDecimal capacityKw,

            @Nullable UUID awardId,
            @Nullable BigDecimal awardedKw,

            @Schema(description = "The order in its allocation, controller or signal") @Nullable BigDecimal dispatchedKw,

            @Schema(
                    description =
                            "The mean that the order delivers when replayed on the physics; for a site, what its setpoints do")
            @Nullable BigDecimal plannedKw,

            @Schema(description = "The mean that its meter shows, against the baseline; as last corrected") @Nullable BigDecimal deliveredKw,

            @Schema(description = "The part of that between 0 and the award") @Nullable BigDecimal paidKw,

            @Nullable BigDecimal payment,

            @Schema(description = "The consumption that delivers the award") @Nullable List<Signal.Step> signal,

            @Schema(description = "Paths of all that was made for it, in order")
            Map<String, String> links) {}
}
