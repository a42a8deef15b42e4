package org.coolflex.allocation.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.allocation.Running.ALLOCATION;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Cases;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ControlRunApiTest {
    private static final String RUNS = "/control-runs";
    private static final ServedFleet FLEET = ServedFleet.of(ExampleFleet.ON_OFF_SKEWED.model(600, 1));

    private final Api api = FLEET.owner();

    @ParameterizedTest
    @ValueSource(strings = {"priority", "state-queue", "setpoint"})
    void theCommandsReplayToTheReportedPower(String strategy) {
        ObjectNode request = FLEET.request(58, 20, 30).put("strategy", strategy);
        request.putObject("simulation").put("ignoringShare", 0.1);
        JsonNode job = api.run(RUNS, request);
        List<Map<String, String>> rows =
                api.get(RUNS + "/" + job.path("id").asString() + "/commands").rows();

        FleetModel model = FLEET.model();
        boolean[] on = model.telemetry().on().clone();
        JsonNode series = job.at("/result/series");
        assertThat(series.path("time").size()).isEqualTo(180);
        for (int step = 0; step < 180; step++) {
            for (Map<String, String> row : rows) {
                if (series.path("time").get(step).asString().equals(row.get("time"))) {
                    int unit = model.unitIds().indexOf(row.get("unit_id"));
                    on[unit] = !on[unit];
                    assertThat(row).containsEntry("on", String.valueOf(on[unit]));
                }
            }
            double powerKw = IntStream.range(0, on.length)
                    .mapToDouble(unit -> on[unit] ? model.ratedKw()[unit] : 0)
                    .sum();
            assertThat(series.path("powerKw").get(step).asDouble()).isCloseTo(powerKw, within(Cases.ROUNDING));
        }
        assertThat(job.at("/result/check/switchesPerUnitHour").asDouble())
                .isCloseTo(rows.size() / 300.0, within(Cases.ROUNDING));
        assertThat(api.run(RUNS, request).path("result")).isEqualTo(job.path("result"));
    }

    @Test
    void aCoordinationsHourlyReductionsAreFollowedAsTheyCome() {
        double[] reductionKw = new double[24];
        reductionKw[12] = -1e-9;
        reductionKw[13] = 50;
        reductionKw[14] = 20;
        ObjectNode request = FLEET.request(1, 1, 180);
        ObjectNode order = request.withObject("/order");
        order.put("start", "2025-07-18T00:00:00+08:00")
                .put("end", "2025-07-19T00:00:00+08:00")
                .remove("kw");
        order.putObject("profileKw").set("values", Api.JSON.valueToTree(reductionKw));
        JsonNode result = api.run(RUNS, request).path("result");

        assertThat(result.path("outcome").asString()).isEqualTo("met");
        assertThat(result.path("orderedKwh").asDouble()).isCloseTo(70, within(Cases.ROUNDING));
        for (int step = 0; step < 720; step++) {
            double givenKw = result.at("/series/baselineKw/" + step).asDouble()
                    - result.at("/series/powerKw/" + step).asDouble();
            assertThat(givenKw).as("within half a unit").isCloseTo(step < 360 ? 50 : 20, within(0.8));
        }
        assertThat(result.at("/check/reboundKw").asDouble()).isLessThan(0.2 * 50);
    }

    @Test
    void anOrderBeyondTheFleetReportsItsShortfall() {
        JsonNode result = api.run(RUNS, FLEET.request(1000, 30, 30)).path("result");

        assertThat(result.path("outcome").asString()).isEqualTo("short");
        assertThat(result.path("reason").asString()).contains("comfort band");
        // In half an hour no room reaches its limit, so all stay off and the whole baseline is given.
        assertThat(result.path("shortfallKwh").asDouble())
                .isCloseTo((1000 - result.at("/series/baselineKw/0").asDouble()) / 2, within(Cases.ROUNDING));
    }

    @Test
    void unitsAreClosedToOtherOrganisationsAndToOperators() {
        String run =
                RUNS + "/" + api.run(RUNS, FLEET.request(58, 1, 1)).path("id").asString();
        Api operator = ALLOCATION.as("utility", "operator");

        assertThat(operator.get(run).expect(200).toString()).doesNotContain("unit-");
        operator.get(run + "/commands").problem(403);
        operator.post(RUNS, FLEET.request(58, 1, 1)).problem(403);
        ALLOCATION.newAggregator().get(run + "/commands").problem(404);
        assertThat(ALLOCATION
                        .as(FLEET.organisation(), "viewer")
                        .get(run + "/commands")
                        .rows())
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''     | minutes     | null                        | minutes: a run requires
            ''     | minutes     | 30                          | order: 2025-07-18T13:00+08:00 to
            ''     | stepSeconds | 7                           | order.end: 3600.0 s from order.start
            ''     | stepSeconds | 1                           | minutes: 360 makes 21600 steps
            ''     | simulation  | {"modelError": 20}          | simulation.modelError: 20.0
            /order | kw          | -5                          | order.kw: -5.0
            /order | profileKw   | {"constant": 5}             | order: give exactly one
            /order | end         | "2025-07-18T12:00:00+08:00" | order: the end
            /order | end         | "2026-07-18T14:00:00+08:00" | order.end: it lies
            """)
    void aBadRequestIsRefusedByItsField(String parent, String field, String value, String message) {
        ObjectNode request = FLEET.request(58, 60, 360);
        ((ObjectNode) request.at(parent)).set(field, Api.JSON.readTree(value));

        assertThat(api.post(RUNS, request).problem(400)).startsWith(message);
    }
}
