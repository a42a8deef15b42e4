package org.coolflex.market.bid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.coolflex.market.bid.core.CostCurve;
import org.jspecify.annotations.Nullable;

/** An organisation's bid: the cost curve of each building that it offers. */
public record BidRequest(
        @Schema(description = "From 1 to 100,000 buildings") List<Building> buildings) {

    /** One building, which is offered whole at the price where its curve ends. */
    public record Building(
            @Schema(
                    description =
                            "Your own name for it. Keep it from one auction to the next, since its record goes by it",
                    example = "library")
            String buildingId,

            @Schema(description = "The marginal cost of the first kW", example = "0.6")
            BigDecimal startPricePerKw,

            @Schema(description = "The stages, in the order in which the building would use them")
            List<Stage> stages,

            @Schema(description = "The building's share of the surplus, from 0 to 1", defaultValue = "0.5")
            BigDecimal surplusShare,

            @Schema(
                    description =
                            "Makes the share follow the building's record: this for one that has delivered nothing, rising to `surplusShare` for one that has delivered everything",
                    example = "0.25")
            @Nullable BigDecimal minSurplusShare) {

        public CostCurve curve() {
            var curve = new CostCurve(startPricePerKw);
            stages.forEach(stage -> curve.extend(stage.kw(), stage.slope()));
            return curve;
        }
    }

    /** A stretch of capacity over which the marginal cost rises evenly. */
    public record Stage(
            @Schema(description = "The stage's own width", example = "30")
            BigDecimal kw,

            @Schema(description = "How much the price per kW rises with each kW", example = "0.02")
            BigDecimal slope) {}
}
