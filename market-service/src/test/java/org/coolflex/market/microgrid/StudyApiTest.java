package org.coolflex.market.microgrid;

import static org.assertj.core.api.Assertions.assertThat;

import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StudyApiTest {
    private static final String STUDIES = "/microgrid-studies";

    private final Api api = Running.MARKET.newAggregator();

    @Test
    void runsEveryCaseThroughADayOf25Hours() {
        JsonNode result = api.run(STUDIES, request()).path("result");

        assertThat(result.path("cases")
                        .valueStream()
                        .map(each -> each.path("flexibility").asString() + " " + each.path("export")))
                .hasSize(8)
                .doesNotHaveDuplicates()
                .contains("battery-and-buildings true", "neither false");
        assertThat(result.path("batterySizes")
                        .valueStream()
                        .map(each -> each.path("batteryCapacityKwh").asInt()))
                .containsExactly(12, 12, 12, 12);
        assertThat(result.at("/cases/0/saving").asDouble()).isPositive();
        assertThat(result.at("/cases/3/outcome/curtailment").asDouble())
                .isLessThan(result.at("/cases/7/outcome/curtailment").asDouble());
    }

    @Test
    void namesTheFieldOfABadStudy() {
        assertThat(api.post(STUDIES, request().put("start", "2025-11-02T06:00:00-05:00"))
                        .problem(400))
                .startsWith("start:");
        assertThat(api.post(STUDIES, Requests.with(request(), "/site/battery", "null"))
                        .problem(400))
                .startsWith("batteryCapacitiesKwh:");
        assertThat(api.post(
                                STUDIES,
                                Requests.with(request(), "/realTimePricePerKwh", "{\"values\": [1, 2, 3, 4, 5, 6, 7]}"))
                        .problem(400))
                .startsWith("realTimePricePerKwh");
    }

    private static ObjectNode request() {
        ObjectNode request = Requests.plan()
                .put("start", "2025-11-02T00:00:00-04:00")
                .put("days", 1)
                .put("timeZone", "America/New_York");
        Requests.with(request, "/pricePerKwh", "{\"values\": [0.02, 0.03, 0.04, 0.15, 0.04]}");
        Requests.with(request, "/realTimePricePerKwh", "{\"values\": [0.01, 0.03, 0.05, 0.25, 0.04]}");
        Requests.with(request, "/site/pvKw", "{\"values\": [0, 2, 9, 2, 0]}");
        Requests.with(request, "/batteryCapacitiesKwh", "[12]");
        return Requests.with(
                request,
                "/regulation",
                "[{\"fromHour\": 11, \"toHour\": 14, \"pricePerKwh\": 0.01, \"minKw\": 0.2, \"maxKw\": 1}]");
    }
}
