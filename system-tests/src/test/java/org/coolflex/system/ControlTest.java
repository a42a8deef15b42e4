package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.system.Running.STACK;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From a generated fleet's upload to its control, through the gateway and both services. */
class ControlTest {
    private static final String REQUEST = """
            {"fleetId": "%s", "outdoorC": {"constant": 34}, "start": "2025-07-18T13:00:00+08:00", "minutes": 90,
             "order": {"start": "2025-07-18T13:00:00+08:00", "end": "2025-07-18T14:00:00+08:00",
                       "direction": "reduce", "kw": 580},
             "strategy": "%s"}""";

    @Test
    void anUploadedFleetFollowsItsOrderInARunAndLive() {
        Api api = STACK.operator().newClient("control-" + UUID.randomUUID(), "aggregator");
        Reply table = api.get("/examples/fleet?kind=on-off-skewed");
        String fleet = api.create("/fleets", table.text());

        JsonNode check =
                api.run("/control-runs", REQUEST.formatted(fleet, "priority")).at("/result/check");
        assertThat(check.path("maxErrorKw").asDouble()).isLessThan(0.01 * 580);
        assertThat(check.path("reboundKw").asDouble()).isLessThan(0.2 * 580);
        assertThat(check.path("unitsOutOfBand").asInt()
                        + check.path("lockoutViolations").asInt())
                .isZero();
        STACK.operator()
                .post("/control-runs", REQUEST.formatted(fleet, "priority"))
                .problem(403);

        String controller = api.create("/controllers", REQUEST.formatted(fleet, "state-queue"));
        assertThat(api.delete("/fleets/" + fleet).status()).isEqualTo(204);
        var units = table.rows().stream()
                .map(row -> Map.of(
                        "unitId", Objects.requireNonNull(row.get("unit_id")),
                        "indoorC", Double.valueOf(Objects.requireNonNull(row.get("indoor_c"))),
                        "on", "1".equals(row.get("on"))))
                .toList();
        JsonNode answer = api.post(
                        "/controllers/" + controller + "/ticks", Map.of("time", "2025-07-18T05:00:00Z", "units", units))
                .expect(200);
        assertThat(answer.path("commands").size()).isGreaterThan(300);
        assertThat(answer.at("/outlook/expectedKw").asDouble()).isCloseTo(2066 - 580, within(0.127 * 580));
        api.post("/controllers", REQUEST.formatted(fleet, "priority")).problem(404);
    }
}
