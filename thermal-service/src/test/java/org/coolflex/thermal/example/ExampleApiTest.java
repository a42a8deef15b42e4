package org.coolflex.thermal.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.thermal.Running.THERMAL;

import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExampleApiTest {
    private final Api api = THERMAL.newAggregator();

    @Test
    void theDistrictSaysThatItIsGenerated() {
        JsonNode file = api.get("/examples/district").expect(200);

        assertThat(file.path("name").asString()).startsWith("Generated");
        assertThat(file.path("features")).hasSize(300);
    }

    @Test
    void sizesOutOfRangeAreRefused() {
        assertThat(api.get("/examples/district?buildings=200001").problem(400)).startsWith("buildings: 200001");
        assertThat(api.get("/examples/district?buildings=5&blocks=6").problem(400))
                .startsWith("blocks: 6");
    }

    @Test
    void theWeatherRunsFromTwoDaysBeforeToAWeekAfterOnTheCallersClock() {
        List<Map<String, String>> hours =
                api.get("/examples/weather?start=2026-07-18T11:00:00+08:00").rows();

        assertThat(hours.get(0))
                .containsEntry("time", "2026-07-16T00:00:00+08:00")
                .containsEntry("irradiance", "0");
        assertThat(hours.get(hours.size() - 1)).containsEntry("time", "2026-07-25T23:00:00+08:00");
        assertThat(Double.valueOf(hours.get(12).get("irradiance"))).isGreaterThan(800);
        assertThat(Double.valueOf(hours.get(15).get("temperature"))).isGreaterThan(33);
    }
}
