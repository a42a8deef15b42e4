package org.coolflex.evaluation.capacity;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.evaluation.capacity.core.Estimation;
import org.coolflex.evaluation.capacity.core.Regulation;
import org.coolflex.evaluation.fleet.FleetView;
import org.coolflex.evaluation.fleet.core.mixture.MixtureSearch;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** Asks what a fleet can give for a duration. */
record EvaluationRequest(
        @Schema(description = "From POST /fleets") UUID fleetId,

        @Schema(description = "The version of the telemetry; the latest unless given") @Nullable @Min(1) Integer fleetVersion,

        @Schema(description = "Outdoors during the regulation", example = "37") @DecimalMin("-50") @DecimalMax("60") double outdoorC,

        @Schema(description = "The sun on each room's solar_m2", defaultValue = "0")
        @DecimalMin("0") @DecimalMax("1500") double irradianceWPerM2,

        @Schema(description = "How long the change is held", example = "10") @DecimalMin("0.1") @DecimalMax("1440") double durationMinutes,

        @Schema(description = "What happens to consumption", defaultValue = "reduce")
        Direction direction,

        @Schema(description = "`mixture` is the published method", defaultValue = "mixture-regression")
        Estimation.Method method,

        @Schema(description = "The mixture's size; chosen by BIC unless given")
        @Nullable @Min(1) @Max(MixtureSearch.MOST_COMPONENTS) Integer components,

        @Schema(description = "For a reduction, a controller's band above the deadband, in place of the tolerance")
        @Nullable @DecimalMin("0") @DecimalMax("20") Double allowedRiseK,

        @Schema(description = "For an increase, a controller's band below the deadband, in place of the tolerance")
        @Nullable @DecimalMin("0") @DecimalMax("20") Double allowedDropK,

        @Schema(description = "Seeds the fit's starts", defaultValue = "1")
        long seed) {

    Regulation regulation(FleetView fleet) {
        return new Regulation(
                direction,
                durationMinutes,
                outdoorC,
                irradianceWPerM2,
                Objects.requireNonNullElse(fleet.outdoorC(), outdoorC),
                direction == Direction.REDUCE ? allowedRiseK : allowedDropK);
    }
}
