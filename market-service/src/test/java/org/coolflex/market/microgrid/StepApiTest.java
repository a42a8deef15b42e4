package org.coolflex.market.microgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StepApiTest {
    private static final Offset<Double> ROUNDED = within(1e-3);

    private final Api api = Running.MARKET.newAggregator();
    private final JsonNode job = api.run("/microgrid-plans", Requests.plan());
    private final String plan = "/microgrid-plans/" + job.path("id").asString();
    private final String steps = plan + "/steps";

    @Test
    void aRepeatGivesTheSameStepAndOtherInputsAreRefused() {
        ObjectNode request = Requests.with(at("12:15"), "/pricePerKwh", "{\"constant\": 3}");

        List<String> answers = IntStream.range(0, 4)
                .parallel()
                .mapToObj(i -> api.post(steps, request).expect(201).toString())
                .distinct()
                .toList();

        assertThat(answers).hasSize(1);
        JsonNode step = Api.JSON.readTree(answers.get(0));
        assertThat(step.path("importKw").asDouble() - step.path("exportKw").asDouble())
                .as("the award is kept")
                .isGreaterThan(job.at("/result/baselineKw/12").asDouble() + 1 - ROUNDED.value);
        assertThat(api.post(steps, at("12:15")).problem(409))
                .contains(step.path("id").asString());
        assertThat(api.get(steps).expect(200).path("items")).hasSize(1);
        Running.MARKET
                .newAggregator()
                .get(steps + "/" + step.path("id").asString())
                .problem(404);
        api.delete(plan).expect(204);
        api.get(steps).problem(404);
    }

    @Test
    void aMeasurementIsRememberedAcrossMissedSteps() {
        JsonNode first = api.post(
                        steps,
                        Requests.with(
                                at("15:00").put("batteryKwh", 1),
                                "/rooms",
                                "[{\"group\": \"0\", \"room\": 1, \"indoorC\": 40}]"))
                .expect(201);
        JsonNode later = api.post(steps, at("15:45")).expect(201);

        // From 40 °C at full power, towards 31 − 3.5·3.3·2 with a time constant of 7,000 s.
        assertThat(warmest(first).path("indoorC").asDouble()).isCloseTo(7.9 + 32.1 * Math.exp(-900 / 7000.0), ROUNDED);
        assertThat(first.at("/check/roomsOutOfBand").asInt()).isEqualTo(1);
        assertThat(first.path("batteryKwh").asDouble()).isLessThan(1 + 0.9 * 3 / 4 + ROUNDED.value);
        assertThat(warmest(later).path("firstRoom").asInt()).isEqualTo(1);
        assertThat(warmest(later).path("powerKw").asDouble()).isCloseTo(2, ROUNDED);
        assertThat(later.path("rooms")
                        .valueStream()
                        .mapToInt(run -> run.path("count").asInt())
                        .sum())
                .isEqualTo(5);
    }

    @Test
    void namesTheFieldOfABadStep() {
        assertThat(api.post(steps, at("12:10")).problem(400)).startsWith("time:");
        assertThat(api.post(steps, at("12:00").put("batteryKwh", 7)).problem(400))
                .startsWith("batteryKwh:");
        assertThat(api.post(steps, Requests.with(at("12:00"), "/rooms", "[{\"group\": \"homes\", \"indoorC\": 23}]"))
                        .problem(400))
                .startsWith("rooms[0].group:");
        assertThat(api.post(
                                steps,
                                Requests.with(
                                        at("12:00"), "/rooms", "[{\"group\": \"0\", \"room\": 3, \"indoorC\": 23}]"))
                        .problem(400))
                .startsWith("rooms[0].room:");
        assertThat(api.get(steps).expect(200).path("items")).isEmpty();
    }

    private static JsonNode warmest(JsonNode step) {
        return step.path("rooms")
                .valueStream()
                .max(Comparator.comparingDouble(run -> run.path("indoorC").asDouble()))
                .orElseThrow();
    }

    private static ObjectNode at(String clock) {
        return Api.JSON.createObjectNode().put("time", "2025-07-18T" + clock + ":00-04:00");
    }
}
