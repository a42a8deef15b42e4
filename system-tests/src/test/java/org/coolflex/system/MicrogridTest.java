package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MicrogridTest {
    private static final String FLEET = """
            unit_id,setpoint_c,tolerance_k,indoor_c,power_kw,rated_kw,resistance_k_per_kw,capacity_kj_per_k,eer
            east,24,1,25,0.5,2,4,2000,2.5
            west,22,2,24,0.6,2,2,3000,3
            """;
    private static final String PLAN = """
            {"start": "2025-07-18T00:00:00Z", "hours": %d, "pricePerKwh": {"seriesId": "%s"},
             "site": {"pvKw": {"constant": 0}, "loadKw": {"constant": 0}, "outdoorC": {"constant": 30}, "fleetId": "%s"}}""";

    @Test
    void plansAndSteersAFleetOnUploadedPrices() {
        Api operator = Running.STACK.operator();
        Api owner = operator.newClient("microgrid", "aggregator");
        String fleet = owner.create("/fleets", FLEET);
        String prices =
                owner.create("/series?unit=perMwh", "time,price\n2025-07-18T00:00Z,100\n2025-07-18T01:00Z,100\n");

        JsonNode job = owner.run("/microgrid-plans", PLAN.formatted(2, prices, fleet));

        // Both rooms stay at their upper limit: 5 K / (4 · 2.5) + 6 K / (2 · 3) = 1.5 kW, for two hours.
        assertThat(job.at("/result/cost").asDouble()).isCloseTo(0.3, within(1e-6));
        assertThat(owner.post("/microgrid-plans", PLAN.formatted(3, prices, fleet))
                        .problem(400))
                .startsWith("pricePerKwh.seriesId");
        String plan = "/microgrid-plans/" + job.path("id").asString();
        operator.get(plan).expect(200);
        operator.get(plan + "/rooms").problem(403);
        operator.get(plan + "/steps").problem(403);

        owner.delete("/fleets/" + fleet).expect(204);
        owner.delete("/series/" + prices).expect(204);
        assertThat(owner.post("/microgrid-plans", PLAN.formatted(2, prices, fleet))
                        .problem(404))
                .startsWith("site.fleetId");
        Map<String, Object> step =
                Map.of("time", "2025-07-18T00:15:00Z", "rooms", List.of(Map.of("group", "west", "indoorC", 30)));
        assertThat(owner.post(plan + "/steps", step)
                        .expect(201)
                        .at("/rooms/1/powerKw")
                        .asDouble())
                .isCloseTo(2, within(1e-3));
    }
}
