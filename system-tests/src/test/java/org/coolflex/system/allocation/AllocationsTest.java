package org.coolflex.system.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.system.allocation.Requests.numbers;
import static org.coolflex.system.allocation.Requests.order;
import static org.coolflex.system.allocation.Requests.sum;
import static org.coolflex.system.allocation.Requests.with;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a request can ask for, on a generated district of 60 buildings in six blocks of four aggregators. */
class AllocationsTest {

    /** The second day of the generated week is the one on which New York's clocks go back. */
    private static final OffsetDateTime DAY = OffsetDateTime.parse("2025-11-01T00:00-04:00");

    private static final double TOLERANCE_KW = 0.01;
    private static final double ROUNDING = 2e-4;
    private static final double MONEY_TOLERANCE = 0.01;

    private final Api api = Running.STACK.operator().newClient("planners", "aggregator");
    private final String districtId = api.create(
            "/districts", api.get("/examples/district?buildings=60&blocks=6").text());
    private final String weatherId =
            api.create("/weather", api.get("/examples/weather?start=" + DAY).text());
    private final Map<String, Object> request = Requests.duckCurve(districtId, weatherId, DAY, 200);

    @ParameterizedTest
    @ValueSource(strings = {"core", "marginal", "shapley"})
    void everyRulePaysOutTheValueAndSaysHowStableItIs(String rule) {
        JsonNode result = plan(Map.of("sharing", rule));

        assertThat(result.path("players")
                        .valueStream()
                        .map(player -> player.path("id").asString()))
                .containsExactly("amber", "birch", "cedar", "delta");
        assertThat(sum(result.path("players"), "payout"))
                .isCloseTo(result.path("value").asDouble(), within(MONEY_TOLERANCE));
        assertThat(sum(result.path("players"), "independentValue"))
                .isCloseTo(result.path("independentValue").asDouble(), within(MONEY_TOLERANCE));
        assertThat(result.path("players"))
                .allMatch(player -> player.path("payout").asDouble()
                        > player.path("independentValue").asDouble() - MONEY_TOLERANCE);
        assertThat(result.at("/stability/coalitionsChecked").asInt()).isEqualTo(14);
    }

    @Test
    void actingAloneOrSplittingByFloorAreaIsWorthLess() {
        JsonNode together = plan(Map.of());
        JsonNode alone = plan(Map.of("cooperation", false));
        JsonNode proRata = plan(Map.of("split", "pro-rata"));

        assertThat(together.path("outcome").asString()).isEqualTo("met");
        assertThat(alone.path("reason").asString()).contains("with cooperation");
        assertThat(proRata.path("responseKwh")).isEqualTo(together.path("responseKwh"));
        assertThat(List.of(alone, proRata))
                .allMatch(result ->
                        result.path("value").asDouble() < together.path("value").asDouble());
        assertThat(plan(Map.of())).as("the same request again").isEqualTo(together);
    }

    @Test
    void theSpreadOfIndoorTemperaturesIsThatOfTheSchedule() throws IOException {
        JsonNode job = api.run(
                "/allocations",
                Requests.with(request, Map.of("split", "pro-rata", "parameters", Map.of("minC", 22, "maxC", 27))));
        JsonNode comfort = job.at("/result/comfort");
        Collection<Schedule.Rows> buildings =
                Schedule.download(api, job).buildings().values();

        assertThat(comfort.at("/band/minC").asDouble()).isEqualTo(22);
        assertThat(comfort.at("/band/maxC").asDouble()).isEqualTo(27);
        for (int step : new int[] {0, 80, 125, 143}) {
            double[] indoorC = buildings.stream()
                    .mapToDouble(rows -> rows.indoorC()[step])
                    .sorted()
                    .toArray();
            double[] soc = buildings.stream()
                    .mapToDouble(rows -> rows.soc()[step])
                    .sorted()
                    .toArray();
            Map.of("lowest", 1, "p10", 6, "median", 30, "p90", 54, "highest", 60)
                    .forEach((name, rank) -> {
                        assertThat(comfort.at("/indoorC/" + name + "/" + step).asDouble())
                                .isCloseTo(indoorC[rank - 1], within(ROUNDING));
                        assertThat(comfort.at("/soc/" + name + "/" + step).asDouble())
                                .isCloseTo(soc[rank - 1], within(ROUNDING));
                    });
        }
    }

    @Test
    void eitherSolverMakesAPlanOfTheSameValue() {
        JsonNode glop = plan(Map.of("solver", "glop"));

        assertThat(glop.at("/method/solver").asString()).isEqualTo("glop");
        assertThat(glop.path("value").asDouble())
                .isCloseTo(plan(Map.of()).path("value").asDouble(), withinPercentage(0.1));
    }

    @Test
    void firmCapacityIsAnOrderThatIsMet() {
        JsonNode firm = api.run(
                        "/firm-capacities",
                        Map.of(
                                "districtId",
                                districtId,
                                "weatherId",
                                weatherId,
                                "start",
                                DAY.plusHours(18),
                                "end",
                                DAY.plusHours(21),
                                "direction",
                                "reduce",
                                "blocks",
                                List.of("block-2", "block-3"),
                                "stepMinutes",
                                30))
                .path("result");
        JsonNode met = api.run("/allocations", firm.path("allocation")).path("result");
        double beyondKw = 1.05 * firm.path("capacityKw").asDouble();

        assertThat(met.path("outcome").asString()).isEqualTo("met");
        assertThat(met.path("responseKwh").asDouble())
                .isPositive()
                .isCloseTo(3 * firm.path("capacityKw").asDouble(), withinPercentage(0.01));
        assertThat(met.path("blocks")
                        .valueStream()
                        .map(block -> block.path("id").asString()))
                .containsExactly("block-2", "block-3");
        assertThat(plan(Map.of(
                                "blocks",
                                List.of("block-2", "block-3"),
                                "stepMinutes",
                                30,
                                "orders",
                                List.of(order(DAY.plusHours(18), "reduce", beyondKw))))
                        .path("outcome")
                        .asString())
                .isEqualTo("short");
    }

    @Test
    void twoDaysRunAcrossAClockChange() {
        OffsetDateTime evening = OffsetDateTime.parse("2025-11-02T18:00-05:00");
        JsonNode result = plan(
                Map.of("hours", 48, "timeZone", "America/New_York", "orders", List.of(order(evening, "reduce", 200))));

        int step = (24 + 19) * 6;
        assertThat(result.at("/series/time")).hasSize(288);
        assertThat(result.at("/series/time/" + step).asString()).isEqualTo("2025-11-02T18:00:00-05:00");
        assertThat(numbers(result.at("/series/baselineKw"))[step] - numbers(result.at("/series/plannedKw"))[step])
                .isCloseTo(200, within(TOLERANCE_KW));
    }

    @Test
    void buildingsKeepTheirOwnTermsAndOutliveTheirDistrict() throws IOException {
        String own = api.create("/districts", """
                id,height,block,setpointC,minC,maxC,ratedKw,optOut,wkt
                plain,30,Süd & co,,,,,,"POLYGON((114 22,114.0003 22,114.0003 22.0003,114 22.0003,114 22))"
                cool,30,Süd & co,21,20.5,21.5,,,"POLYGON((114.001 22,114.0013 22,114.0013 22.0003,114.001 22.0003,114.001 22))"
                small,30,Süd & co,,,,20,,"POLYGON((114.002 22,114.0023 22,114.0023 22.0003,114.002 22.0003,114.002 22))"
                out,30,other,,,,,true,"POLYGON((114.003 22,114.0033 22,114.0033 22.0003,114.003 22.0003,114.003 22))"
                """);
        JsonNode job = api.run(
                "/allocations",
                with(Requests.duckCurve(own, weatherId, DAY, 15), Map.of("parameters", Map.of("maxC", 25))));
        assertThat(api.delete("/districts/" + own).status()).isEqualTo(204);
        Schedule schedule = Schedule.download(api, job);

        assertThat(job.at("/result/outcome").asString()).isEqualTo("met");
        assertThat(job.at("/result/check/buildingsOutOfBand").asInt(-1)).isZero();
        assertThat(job.at("/result/check/baselineBuildingsOutOfBand").asInt()).isEqualTo(1);
        assertThat(Arrays.stream(schedule.of("plain").indoorC()).max().orElseThrow())
                .isBetween(24.1, 25.001);
        assertThat(Arrays.stream(schedule.of("cool").indoorC()).boxed()).allMatch(c -> c > 20.499 && c < 21.501);
        assertThat(Arrays.stream(schedule.of("small").plannedKw()).max().orElseThrow())
                .isEqualTo(20);
        assertThat(schedule.of("out").plannedKw()).isEqualTo(schedule.of("out").baselineKw());

        String path = "/allocations/" + job.path("id").asString() + "/schedule";
        assertThat(api.get(path + "?block=" + URLEncoder.encode("Süd & co", StandardCharsets.UTF_8))
                        .rows())
                .hasSize(3 * 144);
        assertThat(api.get(path + "?building=cool").rows())
                .hasSize(144)
                .allMatch(row -> "cool".equals(row.get("building_id")));
        assertThat(api.get(path + "?block=other&building=cool").problem(400)).startsWith("building:");
        assertThat(api.get(path + "?block=nowhere").problem(400)).startsWith("block:");
        Running.STACK.operator().newClient("rivals", "aggregator").get(path).problem(404);
    }

    @Test
    void whatCannotBePlannedIsRefusedAtOnceAndNothingIsStored() {
        int before = api.get("/allocations").expect(200).path("items").size();
        String many = api.create(
                "/districts",
                api.get("/examples/district?buildings=501&blocks=501").text());
        List<String> some =
                IntStream.rangeClosed(1, 41).mapToObj(b -> "block-" + b).toList();

        assertThat(refusal(Map.of("orders", List.of(order(DAY.plusHours(23), "reduce", 5)))))
                .startsWith("orders[0].end:");
        assertThat(refusal(Map.of("orders", List.of(order(DAY, "reduce", -5))))).startsWith("orders[0].minKw:");
        assertThat(refusal(Map.of("orders", List.of()))).startsWith("orders:");
        assertThat(refusal(Map.of("hours", 49))).startsWith("hours:");
        assertThat(refusal(Map.of("prices", Map.of("responsePerKwh", -1)))).startsWith("prices.responsePerKwh:");
        assertThat(refusal(Map.of("blocks", List.of("block-1", "block-9")))).startsWith("blocks[1]:");
        assertThat(refusal(Map.of("parameters", Map.of("cop", 0)))).startsWith("parameters.cop:");
        assertThat(refusal(Map.of("parameters", Map.of("maxC", 23)))).contains("setpointC 24");
        assertThat(refusal(Map.of("districtId", many)))
                .startsWith("districtId:")
                .contains("501 blocks");
        assertThat(refusal(Map.of("districtId", many, "blocks", some, "solver", "glop")))
                .startsWith("solver:");
        assertThat(refusal(Requests.duckCurve(districtId, weatherId, DAY.plusDays(30), 5)))
                .contains("2025-12-01");
        Running.STACK
                .operator()
                .newClient("rivals", "aggregator")
                .post("/allocations", request)
                .problem(404);
        assertThat(api.get("/allocations").expect(200).path("items")).hasSize(before);
    }

    private JsonNode plan(Map<String, Object> changes) {
        return api.run("/allocations", with(request, changes)).path("result");
    }

    private String refusal(Map<String, Object> changes) {
        return api.post("/allocations", with(request, changes)).problem(400);
    }
}
