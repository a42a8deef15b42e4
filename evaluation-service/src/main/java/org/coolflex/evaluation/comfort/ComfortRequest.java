package org.coolflex.evaluation.comfort;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.PositiveOrZero;
import org.coolflex.physics.comfort.ComfortModel;
import org.coolflex.physics.comfort.Environment;

/** A room and the people in it. */
record ComfortRequest(
        @Schema(description = "The air's temperature", example = "26") @DecimalMin("-20") @DecimalMax("60") double airC,

        @Schema(description = "The mean temperature of the surfaces around", example = "26")
        @DecimalMin("-20") @DecimalMax("80") double radiantC,

        @Schema(description = "Relative to the body", example = "0.1") @PositiveOrZero @DecimalMax("5") double airSpeedMPerS,

        @Schema(description = "Relative humidity", example = "50") @PositiveOrZero @DecimalMax("100") double humidityPercent,

        @Schema(description = "Activity: 1 is sitting at rest", example = "1.1") @DecimalMin("0.5") @DecimalMax("6") double met,

        @Schema(description = "Clothing: 0.5 is light summer wear", example = "0.5") @PositiveOrZero @DecimalMax("4") double clo,

        @Schema(defaultValue = "iso") ComfortModel model,

        @Schema(
                description = "Whether the occupants control the air speed; for the limits of ashrae",
                defaultValue = "true")
        boolean airSpeedControl) {

    Environment environment() {
        return new Environment(airC, radiantC, airSpeedMPerS, humidityPercent, met, clo);
    }
}
