package org.coolflex.market.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CoordinationApiTest {
    private static final String HOSTED = Requests.coordination(Requests.HOSTED, "");

    private final Api api = Running.MARKET.newAggregator();

    @Test
    void comparesWithTheSiteAloneAndSweepsTheCompensation() {
        JsonNode result = api.run(
                        "/coordinations",
                        Requests.coordination(Requests.HOSTED, ", 'sweepCompensationPerKwh': [0.1, 2, 3]"))
                .path("result");

        assertThat(result.path("converged").asBoolean()).isTrue();
        assertThat(result.path("residuals")).hasSize(result.path("iterations").asInt());
        assertThat(result.at("/series/time/2").asString()).isEqualTo("2025-07-18T14:00:00+08:00");
        assertThat(Requests.numbers(result.at("/aggregators/0/reductionKw")))
                .containsExactly(new double[] {0, 20, 20}, within(Requests.AGREED_KW));
        assertThat(Requests.numbers(result.at("/series/shedKw")))
                .containsExactly(new double[] {0, 30, 0}, within(Requests.AGREED_KW));
        assertThat(result.path("cost").asDouble()).isCloseTo(24 + 50 + 75 + 70 + 24, within(Requests.COST));
        assertThat(result.at("/withoutAggregators/cost").asDouble())
                .isCloseTo(24 + 50 + 125 + 90, within(Requests.COST));
        assertThat(result.at("/withoutAggregators/shedKwh").asDouble()).isCloseTo(50, within(Requests.AGREED_KW));
        assertThat(result.path("sweep")
                        .valueStream()
                        .mapToDouble(point -> point.path("cost").asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {18 + 50 + 75 + 70 + 6, 24 + 50 + 75 + 40 + 90, 289}, within(Requests.COST));
        assertThat(result.path("warnings")).isEmpty();
    }

    @Test
    void givesTheSameResultForTheExampleEachTimeInAtMostTwentyRounds() {
        Path example = Project.home().resolve("examples/coordination.json");

        JsonNode result = api.run("/coordinations", example).path("result");

        assertThat(result.path("converged").asBoolean()).isTrue();
        assertThat(result.path("iterations").asInt()).isBetween(1, 20);
        assertThat(api.run("/coordinations", example).path("result")).isEqualTo(result);
    }

    @Test
    void plansASiteWithoutAggregators() {
        JsonNode result =
                api.run("/coordinations", Requests.coordination("", "")).path("result");

        assertThat(result.path("cost").asDouble()).isCloseTo(289, within(Requests.COST));
    }

    @Test
    void readsWhatAnInverterDrawsAtNightAsNoOutput() {
        String request = Requests.coordination("", "").replace("{\"constant\": 0}", "{\"values\": [-0.2, 50, 0]}");

        JsonNode result = api.run("/coordinations", request).path("result");

        assertThat(Requests.numbers(result.at("/series/pvKw")))
                .containsExactly(new double[] {0, 50, 0}, within(Requests.AGREED_KW));
        assertThat(result.path("cost").asDouble()).isCloseTo(24 + 50 + 90, within(Requests.COST));
    }

    @Test
    void saysSoWhenItStopsBeforeAgreement() {
        JsonNode result = api.run("/coordinations", Requests.coordination(Requests.HOSTED, ", 'maxRounds': 1"))
                .path("result");

        assertThat(result.path("converged").asBoolean()).isFalse();
        assertThat(result.at("/warnings/0").asString()).contains("no agreement by round 1");
        assertThat(result.at("/check/maxBalanceErrorKw").asDouble()).isCloseTo(0, within(Requests.AGREED_KW));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "importLimitKw"            | "outdoorC": {"constant": 30}, "importLimitKw" | site.outdoorC: a coordination models no rooms
            "importLimitKw"            | "exportLimitKw": 5, "importLimitKw"           | site.exportLimitKw: a coordinated site exports nothing
            [80, 150, 90]              | [80, -1, 90]                                  | site.loadKw
            {"constant": 20}           | {"constant": -20}                             | aggregators[0].potentialKw: -20.0 kW
            , "compensationPerKwh": 0.6 | ~~                                           | aggregators[0]: a hosted aggregator needs
            "name"                     | "organisation": "x", "name"                   | aggregators[0]: give exactly one
            "aggregators": [           | "aggregators": [{"name": "hosted", "organisation": "x"}, | aggregators[1].name: "hosted" is used twice
            "aggregators": [           | "aggregators": [{"name": "a/b", "organisation": "x"},    | aggregators[0]: the name "a/b" cannot
            "hours": 3                 | "hours": 169                                  | hours: 169
            "hours": 3                 | "hours": 3, "sweepCompensationPerKwh": [-1]   | sweepCompensationPerKwh[0]: -1
            """)
    void refusesABadRequestAndStoresNothing(String part, String replacement, String message) {
        assertThat(api.post("/coordinations", HOSTED.replace(part, replacement)).problem(400))
                .startsWith(message);
        assertThat(api.get("/coordinations").expect(200).path("items")).isEmpty();
    }
}
