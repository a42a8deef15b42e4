package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.PositiveOrZero;
import org.coolflex.physics.comfort.ComfortModel;
import org.coolflex.physics.comfort.Environment;
import org.jspecify.annotations.Nullable;

/** What sets the width of the range of setpoints that people accept at the base price. */
record ComfortRange(
        @Schema(description = "The mean vote stays within ± this", defaultValue = "0.5")
        @PositiveOrZero @DecimalMax("2") double pmvLimit,

        @Schema(defaultValue = "iso") ComfortModel model,

        @Schema(defaultValue = "0.1") @PositiveOrZero @DecimalMax("2") double airSpeedMPerS,

        @Schema(defaultValue = "50") @PositiveOrZero @DecimalMax("100") double humidityPercent,

        @Schema(description = "Activity: 1 is sitting at rest", defaultValue = "1") @DecimalMin("0.8") @DecimalMax("2") double met,

        @Schema(description = "Clothing: 0.5 is light summer wear", defaultValue = "0.5")
        @PositiveOrZero @DecimalMax("1.5") double clo,

        @Schema(description = "The width itself, in place of all the above: 2 is 1 K either way")
        @PositiveOrZero @DecimalMax("20") @Nullable Double rangeK) {
    /** Only where the search starts: the width does not depend on it. */
    private static final double ROOM_C = 25;

    double widthK() {
        return rangeK == null
                ? model.rangeK(new Environment(ROOM_C, ROOM_C, airSpeedMPerS, humidityPercent, met, clo), pmvLimit)
                : rangeK;
    }
}
