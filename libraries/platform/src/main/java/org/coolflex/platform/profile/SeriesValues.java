package org.coolflex.platform.profile;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;

/** Part of an uploaded series, in order of time. What was not measured is left out. */
public record SeriesValues(
        @Schema(description = "Power is in kW, a price per kWh, a temperature in °C, irradiance in W/m²")
        Measure measure,

        @Schema(description = "What the whole series covers")
        Span covers,

        @Schema(description = "When each value begins to hold")
        List<OffsetDateTime> time,

        @Schema(description = "When it ends: at the next time, except before a gap")
        List<OffsetDateTime> end,

        List<Double> value) {}
