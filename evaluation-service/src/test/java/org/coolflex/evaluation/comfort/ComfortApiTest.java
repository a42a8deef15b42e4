package org.coolflex.evaluation.comfort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.util.HashMap;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ComfortApiTest {
    private static final Offset<Double> TWO_DECIMALS = within(0.005);
    private static final Map<String, Object> SUMMER_ROOM =
            Map.of("airC", 26, "radiantC", 26, "airSpeedMPerS", 0.1, "humidityPercent", 50, "met", 1, "clo", 0.5);

    private final Api api = EVALUATION.newAggregator();

    /** An entry may hold lists of cases. It expects null outside its standard's limits. */
    @Test
    void everyCaseOfTheReferenceTablesIsMet() {
        JsonNode reference = Api.JSON.readTree(SharedData.file("pmv-reference.json"));
        int cases = 0;
        for (JsonNode entry : reference.path("data")) {
            for (int i = 0; i < Math.max(1, entry.at("/outputs/pmv").size()); i++) {
                Map<String, Object> request = request(entry.path("inputs"), i);
                JsonNode vote = api.post("/comfort", request).expect(200);
                boolean defined = !pick(entry.at("/outputs/pmv"), i).isNull();
                assertThat(vote.path("applicable").asBoolean())
                        .as("%s: %s", request, vote)
                        .isEqualTo(defined && entry.at("/inputs/limit_inputs").asBoolean(true));
                for (String figure : defined ? new String[] {"pmv", "ppd"} : new String[0]) {
                    assertThat(vote.path(figure).asDouble())
                            .as("%s of %s", figure, request)
                            .isCloseTo(
                                    pick(entry.path("outputs").path(figure), i).asDouble(),
                                    within(reference
                                            .path("tolerance")
                                            .path(figure)
                                            .asDouble()));
                }
                cases++;
            }
        }
        assertThat(cases).isEqualTo(51);
    }

    @Test
    void theSimplifiedModelIsThePapersLine() {
        JsonNode vote =
                api.post("/comfort", summerRoomWith("model", "simplified")).expect(200);
        assertThat(vote.path("pmv").asDouble()).isCloseTo(-0.48, TWO_DECIMALS);
    }

    @Test
    void aDoubtfulRoomIsAnsweredWithAWarningAndAnImpossibleOneIsRefused() {
        assertThat(api.post("/comfort", summerRoomWith("airC", 31))
                        .expect(200)
                        .path("warnings")
                        .toString())
                .contains("airC is 31, but ISO 7730 applies only from 10 to 30");
        assertThat(api.post("/comfort", summerRoomWith("humidityPercent", 0.5))
                        .expect(200)
                        .path("warnings")
                        .toString())
                .contains("fraction");
        assertThat(api.post("/comfort", summerRoomWith("airC", 78)).problem(400))
                .startsWith("airC: 78");
        assertThat(api.post("/comfort", summerRoomWith("clo", -1)).problem(400)).startsWith("clo: -1");
    }

    private static Map<String, Object> summerRoomWith(String field, Object value) {
        Map<String, Object> room = new HashMap<>(SUMMER_ROOM);
        room.put(field, value);
        return room;
    }

    private static Map<String, Object> request(JsonNode inputs, int index) {
        boolean imperial = inputs.path("units").asString("").equals("ip");
        double air = pick(inputs.path("tdb"), index).asDouble();
        double radiant = pick(inputs.path("tr"), index).asDouble();
        return Map.of(
                "airC",
                imperial ? (air - 32) / 1.8 : air,
                "radiantC",
                imperial ? (radiant - 32) / 1.8 : radiant,
                "airSpeedMPerS",
                pick(inputs.path("vr"), index).asDouble() * (imperial ? 0.3048 : 1),
                "humidityPercent",
                pick(inputs.path("rh"), index),
                "met",
                pick(inputs.path("met"), index),
                "clo",
                pick(inputs.path("clo"), index),
                "model",
                inputs.path("standard").asString("").equals("ASHRAE") ? "ashrae" : "iso",
                "airSpeedControl",
                inputs.path("airspeed_control").asBoolean(true));
    }

    private static JsonNode pick(JsonNode oneOrMany, int index) {
        return oneOrMany.isArray() ? oneOrMany.get(index) : oneOrMany;
    }
}
