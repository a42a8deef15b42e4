package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.coolflex.market.microgrid.site.MicrogridSite;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.TimeGrid;

/** A site, its prices and the aggregators that it coordinates with. */
record CoordinationRequest(
        @Schema(description = "When the first hour begins", example = "2025-07-18T00:00:00+08:00")
        OffsetDateTime start,

        @Schema(description = "The horizon in elapsed hours", defaultValue = "24", example = "24") @Min(1) @Max(168) int hours,

        @Schema(description = "As for a micro-grid plan, but without rooms, weather or export")
        MicrogridSite site,

        @Schema(description = "What the site pays for imports")
        Profile pricePerKwh,

        @Schema(description = "For each kWh charged and each kWh discharged", defaultValue = "0", example = "0.1")
        @PositiveOrZero @Max(HIGHEST_PRICE) double batteryCostPerKwh,

        @Schema(description = "For each kWh of load that is not served", example = "2.5")
        @PositiveOrZero @Max(HIGHEST_PRICE) double sheddingCostPerKwh,

        @Size(max = 1000) List<AggregatorRequest> aggregators,

        @Schema(
                description = "An aggregator that takes longer over a round is left out",
                defaultValue = "60",
                example = "60")
        @Min(1) @Max(86_400) int roundTimeoutSeconds,

        @Schema(
                description = "After so many rounds, the plan is made from the last answers",
                defaultValue = "500",
                example = "500")
        @Min(1) @Max(2000) int maxRounds,

        @Schema(
                description = "Compensations to try, each for all hosted aggregators at once",
                defaultValue = "[]",
                example = "[0.4, 0.8, 1.2]")
        @Size(max = 50) List<@PositiveOrZero @Max(HIGHEST_PRICE) Double> sweepCompensationPerKwh) {

    static final int HIGHEST_PRICE = 1_000_000;

    TimeGrid grid() {
        return new TimeGrid(start, Duration.ofHours(1), hours);
    }
}
