package org.coolflex.market.microgrid.site;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import org.coolflex.market.microgrid.core.site.Battery;

/** A battery, as requests describe it. */
public record MicrogridBattery(
        @Schema(description = "What it holds when full", example = "600") @PositiveOrZero @Max(Sites.MOST_KW) double capacityKwh,

        @Schema(description = "The most power that it takes", example = "300") @PositiveOrZero @Max(Sites.MOST_KW) double chargeKw,

        @Schema(description = "The most power that it gives", example = "300") @PositiveOrZero @Max(Sites.MOST_KW) double dischargeKw,

        @Schema(description = "A share, which applies each way", example = "0.9") @DecimalMin("0.1") @DecimalMax("1") double efficiency,

        @Schema(description = "The lowest state of charge, as a share", example = "0.1")
        @PositiveOrZero @DecimalMax("1") double minSoc,

        @Schema(description = "The highest state of charge, as a share", example = "0.9")
        @PositiveOrZero @DecimalMax("1") double maxSoc,

        @Schema(description = "At the start; it may lie outside that range", example = "0.5")
        @PositiveOrZero @DecimalMax("1") double initialSoc) {

    public MicrogridBattery {
        Ordered.require("minSoc", minSoc, "maxSoc", maxSoc);
    }

    public Battery model() {
        return new Battery(
                chargeKw,
                dischargeKw,
                efficiency,
                minSoc * capacityKwh,
                maxSoc * capacityKwh,
                initialSoc * capacityKwh);
    }
}
