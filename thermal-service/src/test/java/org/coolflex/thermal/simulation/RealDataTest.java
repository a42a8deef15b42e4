package org.coolflex.thermal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.thermal.simulation.Scene.API;
import static org.coolflex.thermal.simulation.Scene.values;

import java.util.Arrays;
import java.util.Map;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Suzhou's buildings under Philadelphia's typical year: both real, but not from one place. */
class RealDataTest {
    @Test
    void aYearFitsItsResultAndAgreesWithOneOfItsDays() {
        Scene scene = new Scene(
                API.create("/districts?blocks=13", SharedData.file("suzhou-buildings.geojson")),
                API.create("/weather", SharedData.file("philadelphia-tmy3.epw")),
                "2025-01-01T00:00:00-05:00");

        JsonNode year = scene.simulate(Map.of("hours", 8760));
        JsonNode day = scene.simulate(Map.of("start", "2025-07-18T00:00:00-05:00"));

        assertThat(year.path("reportMinutes").asInt()).isEqualTo(30);
        assertThat(year.path("warnings").toString()).contains("intervals of 30 minutes");
        int first = 198 * 48;
        assertThat(year.at("/series/time/" + first)).isEqualTo(day.at("/series/time/0"));
        double sameDayKwh = Arrays.stream(values(year.at("/series/powerKw")), first, first + 48)
                        .sum()
                / 2;
        assertThat(day.path("energyKwh").asDouble()).isCloseTo(sameDayKwh, withinPercentage(0.1));
        assertThat(API.post("/simulations", scene.request(Map.of("hours", 8760, "reportMinutes", 10)))
                        .problem(400))
                .contains("400,000", "give 30");
    }
}
