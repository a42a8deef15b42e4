package org.coolflex.market.microgrid.step;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.site.Pricing;

/** What it costs, in each quarter hour, to be away from the day-ahead plan. The defaults suit prices in dollars. */
public record TrackingWeights(
        @Schema(description = "For a squared kW of charging", defaultValue = "2e-5", example = "2e-5")
        @Positive @Max(Pricing.MOST) double charge,

        @Schema(description = "For a squared kW of discharging", defaultValue = "2e-5", example = "2e-5")
        @Positive @Max(Pricing.MOST) double discharge,

        @Schema(description = "For a squared kW of one room", defaultValue = "4e-3", example = "4e-3")
        @Positive @Max(Pricing.MOST) double roomPower,

        @Schema(description = "For a squared kWh in the battery", defaultValue = "4e-6", example = "4e-6")
        @PositiveOrZero @Max(Pricing.MOST) double batteryLevel,

        @Schema(description = "For a squared kelvin of one room", defaultValue = "1e-3", example = "1e-3")
        @PositiveOrZero @Max(Pricing.MOST) double roomTemperature) {

    public Tracking model() {
        return new Tracking(charge, discharge, roomPower, batteryLevel, roomTemperature);
    }
}
