package org.coolflex.evaluation.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.platform.json.Json;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FleetApiTest {
    private static final String HEADER = "unit_id,setpoint_c,power_kw,resistance_k_per_kw,capacity_kj_per_k,eer\n";
    private static final String TWO_UNITS = HEADER + "a,25,1.2,3,200,3\nb,24,2,2,300,3\n";

    private final String organisation = "fleet-" + UUID.randomUUID();
    private final Api api = EVALUATION.as(organisation, "aggregator");

    @Test
    void aGeneratedFleetComesBackAsTheModelThatMadeIt() {
        JsonNode fleet =
                api.post("/fleets", example("kind=on-off&units=33000&seed=7")).expect(201);
        FleetModel model = model(fleet.path("id").asString(), "");
        FleetModel expected = ExampleFleet.ON_OFF.model(33_000, 7);

        assertThat(fleet.path("surveyedUnits").asInt()).isEqualTo(33_000);
        assertThat(fleet.path("warnings")).isEmpty();
        assertThat(model.filledInUnits()).isZero();
        assertThat(model.unitIds()).isEqualTo(expected.unitIds());
        assertThat(model.telemetry().on()).isEqualTo(expected.telemetry().on());
        assertThat(model.capacityKjPerK()).containsExactly(expected.capacityKjPerK(), within(1e-4));
        assertThat(Objects.requireNonNull(model.walls()).innerKPerKw())
                .containsExactly(Objects.requireNonNull(expected.walls()).innerKPerKw(), within(1e-4));
    }

    @Test
    void unsurveyedUnitsAreFilledInFromTheirOwnTelemetryWhateverDayIsAskedAbout() {
        FleetModel model = model(api.create("/fleets", example("units=5000&surveyed=300")), "?outdoorC=30");
        FleetModel truth = ExampleFleet.VARIABLE_SPEED.model(5000, 1);
        double meanError = IntStream.range(0, 5000)
                .mapToDouble(unit -> Math.abs(model.room(unit).meanPowerKw(24, 30, 0)
                                / truth.room(unit).meanPowerKw(24, 30, 0)
                        - 1))
                .average()
                .orElseThrow();

        assertThat(model.filledInUnits()).isEqualTo(4700);
        assertThat(model.meanPowerKw(0, 30, 0)).isCloseTo(truth.meanPowerKw(0, 30, 0), withinPercentage(1));
        assertThat(meanError).as("the meters' own noise is 3%%").isLessThan(0.03);
    }

    @Test
    void freshTelemetryMakesAVersionAndKeepsTheSurveyAndTheOldOne() {
        String id = api.create("/fleets", TWO_UNITS);
        Api once = api.with("Idempotency-Key", "noon");
        String path = "/fleets/" + id + "/telemetry?outdoorC=33";

        JsonNode second = once.post(path, "Power (W);Unit ID\n900;b\n").expect(201);

        assertThat(once.post(path, "Power (W);Unit ID\n900;b\n").expect(201)).isEqualTo(second);
        assertThat(second.path("version").asInt()).isEqualTo(2);
        assertThat(second.path("warnings").toString()).contains("1 of 2 units are not in the table");
        assertThat(model(id, "").telemetry().powerKw()).containsExactly(1.2, 0.9);
        assertThat(model(id, "").resistanceKPerKw()).containsExactly(3, 2);
        assertThat(model(id, "?version=1").telemetry().powerKw()).containsExactly(1.2, 2);
        assertThat(api.post(path, "unit_id,power_kw\na,1\nc,1\n").problem(400))
                .startsWith("row 3, unit_id: \"c\" is not in this fleet");
        assertThat(api.post(path, "unit_id,power_kw\na,1\na,1\n").problem(400)).contains("repeats row 2");
        assertThat(api.get("/fleets/" + id + "?version=3").problem(404)).startsWith("Version 3");
        assertThat(api.post(path, "unit_id,power_kw,on\na,1,\nb,n/a,\n")
                        .expect(201)
                        .path("warnings"))
                .extracting(JsonNode::asString)
                .contains("Empty cells keep their earlier readings (row 3, power_kw)");
    }

    @Test
    void aBadRowIsNamedAndNothingIsStored() {
        Map.of(
                        "c,25,1,-3,200,3", "row 4, resistance_k_per_kw: \"-3\" is negative",
                        "a,25,1,3,200,3", "row 4, unit_id: \"a\" repeats row 2",
                        "c,25,NaN,3,200,3", "row 4, power_kw: \"NaN\" is not a number",
                        "c,77,1,3,200,3", "row 4, setpoint_c: \"77\" is out of range; give 0 to 45, in °C",
                        "c,,1,3,200,3", "row 4, setpoint_c: the cell is empty",
                        "c,25,1,3,0.8,3", "row 4, capacity_kj_per_k: \"0.8\" is out of range")
                .forEach((row, message) -> assertThat(
                                api.post("/fleets", TWO_UNITS + row).problem(400))
                        .startsWith(message));
        assertThat(api.post("/fleets", "unit_id,setpoint_c,wall_kj_per_k\na,25,9000")
                        .problem(400))
                .startsWith("row 2, wall_inner_k_per_kw");
        assertThat(api.post("/fleets?outdoorC=NaN", TWO_UNITS).problem(400)).startsWith("outdoorC");
        assertThat(api.get("/fleets").expect(200).path("items")).isEmpty();
    }

    @Test
    void aSurveyTooSmallIsNamed() {
        JsonNode fleet = api.post("/fleets", example("units=500&surveyed=3")).expect(201);

        assertThat(fleet.path("warnings").toString()).contains("3 of 500 are surveyed");
        assertThat(api.get("/fleets/" + fleet.path("id").asString() + "/model").problem(400))
                .contains("the survey is too small", "at least 10");
    }

    @Test
    void groupsSeparateLightRoomsFromHeavyOnesAndAreNeverEmpty() {
        String id =
                api.create("/fleets", HEADER + "a,25,1,3,200,3\nb,25,1,3,9000,3\nc,25,1,3,200,3\nd,25,1,3,9100,3\n");

        JsonNode of = api.get("/fleets/" + id + "/groups?count=2").expect(200).path("groupOfUnit");

        assertThat(of.get(0)).isEqualTo(of.get(2)).isNotEqualTo(of.get(1));
        assertThat(of.get(1)).isEqualTo(of.get(3));
        assertThat(api.get("/fleets/" + id + "/groups?count=9").expect(200).path("groups"))
                .hasSize(3);
    }

    @Test
    void unitsAreClosedToOtherOrganisationsEvenToTheirOperators() {
        String path = "/fleets/" + api.create("/fleets", TWO_UNITS);
        Api operator = EVALUATION.as("utility", "operator");

        assertThat(operator.get(path).expect(200).path("units").asInt()).isEqualTo(2);
        for (String part : List.of("/model", "/groups")) {
            operator.get(path + part).problem(403);
            EVALUATION.newAggregator().get(path + part).problem(404);
            EVALUATION.as(organisation, "viewer").get(path + part).expect(200);
        }
        EVALUATION.newAggregator().post(path + "/telemetry", TWO_UNITS).problem(404);
        EVALUATION.newAggregator().delete(path).problem(404);
        api.delete(path).expect(204);
        api.get(path).problem(404);
    }

    private String example(String query) {
        return api.get("/examples/fleet?" + query).text();
    }

    private FleetModel model(String id, String query) {
        return Json.MAPPER.readValue(
                api.get("/fleets/" + id + "/model" + query).expect(200).toString(), FleetModel.class);
    }
}
