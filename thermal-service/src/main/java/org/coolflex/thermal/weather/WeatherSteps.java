package org.coolflex.thermal.weather;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.coolflex.physics.district.Conditions;

/** The weather that a run would use: a {@link org.coolflex.physics.district.StepWeather} with its warnings. */
record WeatherSteps(
        int stepMinutes,

        @Schema(description = "The steps of the 24 hours before the start")
        List<Conditions> warmUp,

        @Schema(description = "The steps from the start on") List<Conditions> horizon,

        @Schema(description = "Where other weather stands in for what the file lacks")
        List<String> warnings) {}
