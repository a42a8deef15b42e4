package org.coolflex.market.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoundApiTest {
    private final String north = "north-" + UUID.randomUUID();
    private final String south = "south-" + UUID.randomUUID();
    private final Api owner = Running.MARKET.newAggregator();
    private final Api asNorth = Running.MARKET.as(north, "aggregator").with("Prefer", "wait=30");
    private final Api asSouth = Running.MARKET.as(south, "aggregator").with("Prefer", "wait=30");

    @Test
    void agreesWithAnOutsideAggregatorAndLeavesItsCostOut() {
        String job = start(Requests.HOSTED + "," + outside("north", north), ", 'sweepCompensationPerKwh': [3]");

        JsonNode last = answerToTheEnd(asNorth, round(job, "north"));

        JsonNode result = result(job);
        assertThat(last.path("status").asString()).isEqualTo("agreed");
        assertThat(last.path("reductionKw")).isEqualTo(result.at("/aggregators/1/reductionKw"));
        assertThat(Requests.numbers(last.path("reductionKw")))
                .containsExactly(new double[] {0, 30, 40}, within(Requests.AGREED_KW));
        assertThat(result.path("cost").asDouble()).isCloseTo(24 + 50 + 30 + 24, within(Requests.COST));
        assertThat(result.at("/sweep/0/cost").asDouble()).isCloseTo(24 + 50 + 50 + 50, within(2 * Requests.COST));
        assertThat(result.at("/aggregators/1").propertyNames()).containsExactly("name", "status", "reductionKw");
        assertThat(asNorth.put(round(job, "north"), answer(last)).problem(409)).contains("agreed");
    }

    @Test
    void goesOnWithoutAnAggregatorThatFallsSilent() {
        String job = start(outside("north", north) + "," + outside("south", south), ", 'roundTimeoutSeconds': 3");
        asSouth.put(round(job, "south"), answer(asSouth.get(round(job, "south")).expect(200)))
                .expect(200);

        answerToTheEnd(asNorth, round(job, "north"));

        JsonNode result = result(job);
        assertThat(Requests.numbers(result.at("/aggregators/0/reductionKw")))
                .containsExactly(new double[] {0, 40, 40}, within(Requests.AGREED_KW));
        assertThat(Requests.numbers(result.at("/aggregators/1/reductionKw"))).containsOnly(0);
        assertThat(result.at("/aggregators/1/status").asString()).isEqualTo("timed-out");
        assertThat(result.at("/warnings/0").asString()).contains("south", "round 2", "did not answer");
        JsonNode late = asSouth.get(round(job, "south")).expect(200);
        assertThat(late.path("finished").asBoolean()).isTrue();
        assertThat(asSouth.put(round(job, "south"), answer(late)).problem(409)).contains("did not answer in time");
    }

    @Test
    void plansTheSiteAloneWhenNobodyAnswers() {
        JsonNode result = result(start(outside("north", north), ", 'roundTimeoutSeconds': 1"));

        assertThat(result.path("cost")).isEqualTo(result.at("/withoutAggregators/cost"));
        assertThat(result.at("/aggregators/0/reason").asString()).contains("round 1");
    }

    @Test
    void refusesNonsenseAndOldRoundsAndKeepsTheRoundOpen() {
        String job = start(outside("north", north) + "," + outside("south", south), "");
        String path = round(job, "north");
        Map<String, Object> first = answer(asNorth.get(path).expect(200));

        assertThat(asNorth.put(path, Map.of("round", 1, "reductionKw", List.of(1, 2)))
                        .problem(400))
                .contains("2 values for 3 hours");
        for (Object value : List.of(-1, 1e12, "NaN")) {
            assertThat(asNorth.put(path, Map.of("round", 1, "reductionKw", List.of(0, value, 0)))
                            .problem(400))
                    .startsWith("reductionKw[1]");
        }
        assertThat(asNorth.put(path, first).expect(200))
                .isEqualTo(asNorth.put(path, first).expect(200));
        assertThat(asNorth.put(path, Map.of("round", 1, "reductionKw", List.of(1, 2, 3)))
                        .problem(409))
                .contains("another answer");
        asSouth.put(round(job, "south"), first).expect(200);

        assertThat(asNorth.get(path).expect(200).path("round").asInt()).isEqualTo(2);
        assertThat(asNorth.put(path, first).problem(409)).contains("1 is not the open round, which is 2");
    }

    @Test
    void showsEachPartyOnlyItsOwnSide() {
        String job = start(Requests.HOSTED + "," + outside("north", north) + "," + outside("south", south), "");
        JsonNode own = asNorth.get(round(job, "north")).expect(200);

        assertThat(own.propertyNames())
                .containsExactlyInAnyOrder(
                        "coordinationId",
                        "name",
                        "requestedBy",
                        "start",
                        "round",
                        "finished",
                        "status",
                        "targetKw",
                        "pricePerKwh",
                        "penalty",
                        "answered",
                        "answerBy");
        assertThat(asNorth.get("/coordinations/rounds").expect(200).path("items"))
                .containsExactly(own);
        assertThat(asNorth.get("/coordinations").expect(200).path("items")).isEmpty();
        assertThat(owner.get("/coordinations/rounds").expect(200).path("items")).isEmpty();
        asNorth.get(job).problem(404);
        asNorth.post(job + "/cancel", "").problem(404);
        asNorth.get(round(job, "hosted")).problem(404);
        for (Api other : List.of(asSouth, owner)) {
            other.get(round(job, "north")).problem(404);
            other.put(round(job, "north"), answer(own)).problem(404);
        }
        Running.MARKET.as(north, "viewer").put(round(job, "north"), answer(own)).problem(403);
    }

    @Test
    void blocksNoOtherJobWhileWaiting() {
        IntStream.range(0, 6).forEach(i -> start(outside("north", north), ", 'roundTimeoutSeconds': 3600"));

        assertThat(owner.run("/coordinations", Requests.coordination(Requests.HOSTED, ""))
                        .has("result"))
                .isTrue();
    }

    @Test
    void tellsTheAggregatorOfACancellationAndGoesWithTheJob() {
        String job = start(outside("north", north), "");

        owner.post(job + "/cancel", "").expect(200);
        JsonNode last = asNorth.get(round(job, "north")).expect(200);
        owner.delete(job).expect(204);

        assertThat(last.path("status").asString()).isEqualTo("called-off");
        assertThat(Requests.numbers(last.path("reductionKw"))).containsOnly(0);
        asNorth.get(round(job, "north")).problem(404);
        assertThat(Running.MARKET.database().query("select 1 from market.seat where organisation = '" + north + "'"))
                .isEmpty();
    }

    private String start(String aggregators, String more) {
        return "/coordinations/"
                + owner.post("/coordinations", Requests.coordination(aggregators, more))
                        .expect(202)
                        .path("id")
                        .asString();
    }

    private JsonNode result(String job) {
        JsonNode ended = owner.with("Prefer", "wait=30").get(job).expect(200);
        assertThat(ended.path("status").asString()).as("%s", ended).isEqualTo("succeeded");
        return ended.path("result");
    }

    private static String outside(String name, String organisation) {
        return "{'name': '" + name + "', 'organisation': '" + organisation + "'}";
    }

    private static String round(String job, String name) {
        return job + "/aggregators/" + name + "/round";
    }

    private static JsonNode answerToTheEnd(Api aggregator, String path) {
        JsonNode round = aggregator.get(path).expect(200);
        while (!round.path("finished").asBoolean()) {
            aggregator.put(path, answer(round)).expect(200);
            round = aggregator.get(path).expect(200);
        }
        return round;
    }

    /** The answer of an aggregator that has 40 kW at 0.8 per kWh. */
    private static Map<String, Object> answer(JsonNode round) {
        double[] targetKw = Requests.numbers(round.path("targetKw"));
        double[] price = Requests.numbers(round.path("pricePerKwh"));
        double[] kw = IntStream.range(0, targetKw.length)
                .mapToDouble(t -> Math.max(
                        0,
                        Math.min(
                                40,
                                targetKw[t]
                                        + (price[t] - 0.8)
                                                / round.path("penalty").asDouble())))
                .toArray();
        return Map.of("round", round.path("round"), "reductionKw", kw);
    }
}
