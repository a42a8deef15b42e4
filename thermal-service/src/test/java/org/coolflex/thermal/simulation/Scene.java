package org.coolflex.thermal.simulation;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.thermal.Running;
import org.coolflex.thermal.example.ExampleWeather;
import tools.jackson.databind.JsonNode;

/** An uploaded district and weather, and requests about them. */
record Scene(String districtId, String weatherId, String start) {
    static final Api API = Running.THERMAL.as("simulating", "aggregator");

    /** Sixty generated buildings in six blocks, in generated hot weather. */
    static Scene generated(String start) {
        return new Scene(
                API.create(
                        "/districts",
                        API.get("/examples/district?buildings=60&blocks=6").text()),
                API.create("/weather", ExampleWeather.csv(OffsetDateTime.parse(start))),
                start);
    }

    static double[] values(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    Map<String, Object> request(Map<String, ?> more) {
        Map<String, Object> request =
                new HashMap<>(Map.of("districtId", districtId, "weatherId", weatherId, "start", start));
        request.putAll(more);
        return request;
    }

    JsonNode simulate(Map<String, ?> more) {
        return API.run("/simulations", request(more)).path("result");
    }

    JsonNode study(Map<String, ?> more) {
        return API.run("/heat-studies", request(more)).path("result");
    }
}
