package org.coolflex.evaluation.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EvaluationApiTest {
    private static final Offset<Double> KILOWATT = within(1e-6);
    private static final String HEADER =
            "unit_id,setpoint_c,indoor_c,power_kw,on,rated_kw,resistance_k_per_kw,capacity_kj_per_k,eer\n";

    /** R·C is an hour and R·eer is 6 K/kW, so the unit holds 25 °C against 37 °C with 2 kW. */
    private static final String ONE_UNIT = HEADER + "a,25,25,2,,2.4,2,1800,3\n";

    /** What each kelvin of headroom is worth to that unit over an hour: {@code 1 / (R·eer·(1 − 1/e))}. */
    private static final double KW_PER_K = 1 / (6 * (1 - Math.exp(-1)));

    private final Api api = EVALUATION.newAggregator();

    @Test
    void aSurveyedUnitGivesItsClosedFormInBothDirectionsAndOnAControllersBand() {
        String id = api.create("/fleets", ONE_UNIT);
        JsonNode result = evaluate(id, "");

        assertThat(kw(result)).isCloseTo(2 * KW_PER_K, KILOWATT);
        assertThat(result.path("lowKw")).isEqualTo(result.path("highKw"));
        assertThat(result.path("components").asInt()).isZero();
        assertThat(kw(result.path("curve").get(0))).as("five minutes").isCloseTo(2, KILOWATT);
        assertThat(kw(evaluate(id, ",\"allowedRiseK\":1"))).isCloseTo(1.5 * KW_PER_K, KILOWATT);
        assertThat(kw(evaluate(id, ",\"direction\":\"increase\""))).isCloseTo(0.4, KILOWATT);
        assertThat(kw(evaluate(id, ",\"direction\":\"increase\",\"allowedDropK\":0")))
                .isCloseTo(0.5 * KW_PER_K, KILOWATT);
    }

    @Test
    void onOffUnitsCountWithTheirMeanWhateverTheyDrawNow() {
        JsonNode result =
                evaluate(api.create("/fleets", HEADER + "a,25,25,5,1,5,2,1800,3\nb,25,25,0,0,,2,1800,3\n"), "");

        assertThat(kw(result)).isCloseTo(2 * 2 * KW_PER_K, KILOWATT);
        assertThat(kw(result.path("curve").get(0))).isCloseTo(2 * 2, KILOWATT);
    }

    @Test
    void telemetryFromACoolerDayIsCarriedOverIfTheUploadSaysSoAndDoubtedIfNot() {
        String cooler = HEADER + "a,25,25,1,,2.4,2,1800,3\n";
        JsonNode stated = evaluate(api.create("/fleets?outdoorC=31", cooler), "");

        assertThat(kw(stated)).isCloseTo(2 * KW_PER_K, KILOWATT);
        assertThat(stated.path("warnings")).isEmpty();
        assertThat(evaluate(api.create("/fleets", cooler), "").path("warnings").toString())
                .contains("fits 31 °C");
    }

    @Test
    void aResultNamesItsVersionAndAnOldVersionGivesTheOldResult() {
        String id = api.create("/fleets", ONE_UNIT);
        JsonNode before = evaluate(id, "");
        api.post("/fleets/" + id + "/telemetry", "unit_id,indoor_c\na,26").expect(201);

        assertThat(evaluate(id, "").path("fleetVersion").asInt()).isEqualTo(2);
        assertThat(evaluate(id, ",\"fleetVersion\":1")).isEqualTo(before);
    }

    @Test
    void theUnitsAddUpAndStayReadableWithoutTheFleetButOnlyToItsOwner() {
        String fleet =
                api.create("/fleets", api.get("/examples/fleet?units=3000").text());
        Api operator = EVALUATION.as("utility", "operator");
        JsonNode own = api.run("/evaluations", request(fleet, ""));
        JsonNode operators = operator.run("/evaluations", request(fleet, ""));
        String path = "/evaluations/" + own.path("id").asString();
        api.delete("/fleets/" + fleet).expect(204);

        List<Map<String, String>> units = api.get(path + "/units").rows();

        assertThat(units)
                .hasSize(3000)
                .filteredOn(unit -> "true".equals(unit.get("surveyed")))
                .hasSize(100);
        assertThat(units.stream()
                        .mapToDouble(unit -> Double.parseDouble(unit.get("capacity_kw")))
                        .sum())
                .isCloseTo(kw(own.path("result")), within(3000 * KILOWATT.value));
        assertThat(own.at("/result/mixture/sample/component")).hasSize(100);
        assertThat(own.at("/result/mixture/components"))
                .hasSize(own.at("/result/components").asInt());
        assertThat(kw(operators.path("result"))).isEqualTo(kw(own.path("result")));
        assertThat(operators.path("result").has("mixture")).isFalse();
        assertThat(operator.get(path).expect(200).path("result").has("mixture")).isFalse();
        operator.get(path + "/units").problem(403);
        operator.get("/evaluations/" + operators.path("id").asString() + "/units")
                .problem(403);
        EVALUATION.newAggregator().get(path + "/units").problem(404);
    }

    @Test
    void whatCannotBeEvaluatedIsRefusedBeforeItIsQueued() {
        String thin = api.create("/fleets", ONE_UNIT + "b,25,25,2,,,,,\n");
        String unrated = api.create("/fleets", ONE_UNIT.replace("2.4", ""));

        assertThat(api.post("/evaluations", request(thin, "")).problem(400)).contains("survey is too small");
        assertThat(api.post("/evaluations", request(unrated, ",\"direction\":\"increase\""))
                        .problem(400))
                .contains("rated_kw");
        assertThat(api.post("/evaluations", request(unrated, ",\"components\":0"))
                        .problem(400))
                .startsWith("components");
        EVALUATION.newAggregator().post("/evaluations", request(unrated, "")).problem(404);
    }

    @Test
    void theOverriddenRouteKeepsItsDescription() {
        JsonNode paths = api.get("/v3/api-docs").expect(200).path("paths");

        assertThat(paths.path("/api/v1/evaluations/{id}").at("/get/parameters").findValuesAsString("name"))
                .containsExactly("id", "Prefer");
    }

    private JsonNode evaluate(String fleetId, String more) {
        return api.run("/evaluations", request(fleetId, more)).path("result");
    }

    private static String request(String fleetId, String more) {
        return "{\"fleetId\":\"" + fleetId + "\",\"outdoorC\":37,\"durationMinutes\":60" + more + "}";
    }

    private static double kw(JsonNode result) {
        return result.path("capacityKw").asDouble();
    }
}
