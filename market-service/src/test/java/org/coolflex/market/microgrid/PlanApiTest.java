package org.coolflex.market.microgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PlanApiTest {
    private static final String PLANS = "/microgrid-plans";
    private static final Offset<Double> ROUNDED = within(1e-3);

    private final Api api = Running.MARKET.newAggregator();

    @Test
    void aPlanAddsUpAndItsRoomsFollowOccupancy() {
        JsonNode job = api.run(PLANS, Requests.plan());
        JsonNode result = job.path("result");
        String rooms = PLANS + "/" + job.path("id").asString() + "/rooms";
        List<Map<String, String>> rows = api.get(rooms).rows();

        double[] importKw = Requests.numbers(result.at("/series/importKw"));
        double[] exportKw = Requests.numbers(result.at("/series/exportKw"));
        double[] prices = Requests.numbers(Requests.plan().at("/pricePerKwh/values"));
        double energy = IntStream.range(0, 24)
                .mapToDouble(t -> prices[t / 4] * (importKw[t] - exportKw[t]) + 0.01 * importKw[t])
                .sum();
        assertThat(result.at("/regulation/0/revenue").asDouble()).isCloseTo(0.3, ROUNDED);
        assertThat(result.path("cost").asDouble())
                .isCloseTo(energy - 0.3, ROUNDED)
                .isGreaterThanOrEqualTo(result.path("bound").asDouble());
        assertThat(result.path("broken")).isEmpty();
        assertThat(rows).hasSize(5 * 24);
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("power_kw")))
                        .sum())
                .isCloseTo(
                        Arrays.stream(Requests.numbers(result.at("/series/hvacKw")))
                                .sum(),
                        ROUNDED);
        double[] officeC = rows.stream()
                .filter(row ->
                        row.get("group").equals("'=offices") && row.get("room").equals("1"))
                .mapToDouble(row -> Double.parseDouble(row.get("indoor_c")))
                .toArray();
        assertThat(officeC[4]).isCloseTo(27, ROUNDED);
        assertThat(Arrays.stream(officeC, 7, 18).max().orElseThrow()).isCloseTo(23, ROUNDED);
        Running.MARKET.newAggregator().get(rooms).problem(404);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-09T00:00:00-05:00, 23, 2025-03-09T23:00:00-04:00",
        "2025-11-02T00:00:00-04:00, 25, 2025-11-02T23:00:00-05:00"
    })
    void daysOnWhichTheClocksChange(String start, int hours, String lastHour) {
        ObjectNode request =
                Requests.plan().put("start", start).put("hours", hours).put("timeZone", "America/New_York");
        request.remove("regulation");
        Requests.with(Requests.with(request, "/pricePerKwh", "{\"constant\": 0.1}"), "/site/pvKw", "{\"constant\": 0}");

        JsonNode job = api.run(PLANS, request);

        assertThat(job.at("/result/series/time"))
                .hasSize(hours)
                .last()
                .extracting(JsonNode::asString)
                .isEqualTo(lastHour);
        api.create(
                PLANS + "/" + job.path("id").asString() + "/steps", Map.of("time", lastHour.replace("23:00", "23:45")));
    }

    @Test
    void saysWhatCouldNotBeKept() {
        ObjectNode request = Requests.with(
                Requests.with(Requests.plan(), "/site/importLimitKw", "0.5"), "/site/battery/initialSoc", "0");

        assertThat(api.run(PLANS, request).at("/result/broken").toString())
                .contains("unserved", "5 of the rooms", "0.60 kWh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /pricePerKwh/values        | [1, 2, 3, 4, 5, 6, 7]       | pricePerKwh.values
            /site/loadKw/constant      | -3                          | site.loadKw: -3.0
            /site/outdoorC             | null                        | site.outdoorC
            /site/battery/efficiency   | 90                          | site.battery.efficiency
            /site/battery/minSoc       | 0.95                        | site.battery: minSoc
            /site/rooms/1/minKw        | 3                           | site.rooms[1]: minKw
            /site/rooms/0/minC         | 25                          | site.rooms[0]: minC
            /site/rooms/0/eer          | 0                           | site.rooms[0].eer
            /site/rooms/0/count        | 1000000                     | site.rooms: the site has
            /site/rooms/1/name         | "0"                         | site.rooms: two groups
            /regulation/0/start        | "2025-07-18T11:30:00-04:00" | regulation[0].start
            /regulation/0/end          | "2025-07-19T01:00:00-04:00" | regulation[0].end
            /regulation/0/end          | "2025-07-18T10:00:00-04:00" | regulation[0].end
            /hours                     | 49                          | hours
            """)
    void namesTheFieldOfABadRequest(String pointer, String json, String named) {
        assertThat(api.post(PLANS, Requests.with(Requests.plan(), pointer, json))
                        .problem(400))
                .contains(named);
    }
}
