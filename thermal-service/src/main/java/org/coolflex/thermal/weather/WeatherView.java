package org.coolflex.thermal.weather;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.intake.weather.Weather;
import org.jspecify.annotations.Nullable;

/** An uploaded weather file, as the API shows it. */
record WeatherView(
        UUID id,
        String organisation,
        OffsetDateTime createdAt,
        @Nullable String name,
        Weather.Format format,

        @Schema(description = "The length of the record, with filled gaps", example = "8760")
        BigDecimal hours,

        @Schema(
                description = "The times that a run can use, in words",
                example = "1 July 00:00 -05:00 to 1 August 00:00 -05:00 of any year")
        String coverage,

        @Schema(description = "What was untidy in the file, and what was done about it")
        List<String> warnings) {}
