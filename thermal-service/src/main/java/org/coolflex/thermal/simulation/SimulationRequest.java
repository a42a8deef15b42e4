package org.coolflex.thermal.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What to simulate. A heat study takes the same request. */
record SimulationRequest(
        @Schema(description = "An uploaded district") UUID districtId,

        @Schema(description = "Uploaded weather, which must also cover the 24 hours before the start")
        UUID weatherId,

        @Schema(description = "When the first step begins", example = "2025-07-18T00:00:00-05:00")
        OffsetDateTime start,

        @Schema(
                description = "The horizon in elapsed hours, up to 366 days and 52,704 steps",
                defaultValue = "24",
                example = "24")
        int hours,

        @Schema(description = "The length of a step, a divisor of 60", defaultValue = "10", example = "10")
        int stepMinutes,

        @Schema(
                description =
                        "Whether air conditioners warm the street; a heat study runs both ways whatever this says",
                defaultValue = "true")
        boolean wasteHeat,

        @Schema(
                description =
                        "The length of an interval in the result's series, a multiple of the step; the step itself unless that would be too many values",
                example = "60")
        @Min(1) @Nullable Integer reportMinutes,

        @Schema(
                description = "The zone whose clock the result's times follow; otherwise they keep the start's offset",
                type = "string",
                example = "America/New_York")
        @Nullable ZoneId timeZone,

        @Schema(
                description =
                        "Model parameters for the whole district, over those of its upload; buildings keep their own values. The upload's query parameters list the names",
                defaultValue = "{}",
                example = "{\"cop\": 4.2, \"vegetationShare\": 0.35}")
        Map<String, Double> parameters,

        @Schema(
                description =
                        "Whether to keep every building's power and indoor temperature for each interval, to be read from `/{id}/frames`. A heat study keeps those with waste heat")
        @Nullable Boolean frames) {

    boolean keepsFrames() {
        return Boolean.TRUE.equals(frames);
    }
}
