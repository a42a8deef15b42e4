package org.coolflex.evaluation.potential;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;
import org.coolflex.evaluation.potential.core.PowerRange;
import org.coolflex.evaluation.potential.core.Willingness;
import org.jspecify.annotations.Nullable;

/** A fleet's range of power in each hour. */
record PotentialResult(
        Hours series,

        @Schema(description = "The width of the comfort range at the base price")
        double rangeK,

        @Schema(description = "The settings in force, if there were prices") @Nullable Willingness priceResponse,

        int fleetVersion,
        int units,

        @Schema(description = "Units whose building data was estimated from the survey")
        int filledInUnits,

        List<String> warnings) {

    record Hours(
            List<OffsetDateTime> time,

            @Schema(description = "The mean power at the setpoints")
            List<Double> baselineKw,

            @Schema(description = "The duty-cycle bound below it")
            List<Double> baselineLowKw,

            @Schema(description = "The duty-cycle bound above it")
            List<Double> baselineHighKw,

            @Schema(description = "With every setpoint raised by shiftK")
            List<Double> minKw,

            @Schema(description = "With every setpoint lowered by shiftK")
            List<Double> maxKw,

            @Schema(description = "baselineKw − minKw") List<Double> reductionKw,
            @Schema(description = "maxKw − baselineKw") List<Double> increaseKw,

            @Schema(description = "μ: above zero when power is dearer than the base price")
            List<Double> willingness,

            @Schema(description = "How far setpoints may move either way")
            List<Double> shiftK) {

        static Hours of(Outlook outlook, List<PowerRange> ranges) {
            return new Hours(
                    outlook.grid().times(),
                    ranges.stream().map(PowerRange::baselineKw).toList(),
                    ranges.stream().map(PowerRange::baselineLowKw).toList(),
                    ranges.stream().map(PowerRange::baselineHighKw).toList(),
                    ranges.stream().map(PowerRange::minKw).toList(),
                    ranges.stream().map(PowerRange::maxKw).toList(),
                    ranges.stream().map(PowerRange::reductionKw).toList(),
                    ranges.stream().map(PowerRange::increaseKw).toList(),
                    outlook.willingness(),
                    outlook.hours().stream().map(PowerRange.Hour::shiftK).toList());
        }
    }
}
