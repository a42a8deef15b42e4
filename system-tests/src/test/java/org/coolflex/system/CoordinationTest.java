package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CoordinationTest {
    private static final double AGREED_KW = 0.05;
    private static final String REQUEST = """
            {"start": "2025-07-18T12:00:00-04:00", "hours": 2, "pricePerKwh": {"values": [0.3, 1]},
             "site": {"loadKw": {"constant": 1000}, "pvKw": {"constant": 0}},
             "sheddingCostPerKwh": 2.5, "aggregators": [%s]}""";

    private final Api operator = Running.STACK.operator();

    @Test
    void theExampleClientFinishesRoundsThatOutlivedACrash() throws IOException {
        JsonNode client = operator.post(
                        "/clients", Map.of("name", "Example", "organisation", "cool-homes", "role", "aggregator"))
                .expect(201);
        Api aggregator = operator.signIn(
                client.path("clientId").asString(), client.path("clientSecret").asString());
        String id = operator.post(
                        "/coordinations",
                        REQUEST.formatted("{\"name\": \"Cool Homes\", \"organisation\": \"cool-homes\"}"))
                .expect(202)
                .path("id")
                .asString();
        String round = "/coordinations/" + id + "/aggregators/Cool%20Homes/round";
        aggregator.put(round, Map.of("round", 1, "reductionKw", List.of(0, 25))).expect(200);
        JsonNode before = aggregator.with("Prefer", "wait=30").get(round).expect(200);

        Running.STACK.kill("market-service");
        Running.STACK.up();
        assertThat(aggregator.get(round).expect(200)).isEqualTo(before);
        String output = runExample(client, id, "Cool Homes", "0.6", "40,25");

        JsonNode result = operator.get("/coordinations/" + id).expect(200).path("result");
        assertThat(output).startsWith("Answered round 2").contains("agreed");
        assertThat(result.at("/aggregators/0/reductionKw/0").asDouble()).isCloseTo(0, within(AGREED_KW));
        assertThat(result.at("/aggregators/0/reductionKw/1").asDouble()).isCloseTo(25, within(AGREED_KW));
    }

    @Test
    void aHostedAggregatorTakesItsLimitFromAFleetsPotential() {
        String fleet = operator.create(
                "/fleets", operator.get("/examples/fleet?kind=on-off&units=200").text());
        JsonNode potential = operator.run("/potentials", """
                {"fleetId": "%s", "start": "2025-07-18T11:00:00-04:00", "hours": 3, "outdoorC": {"values": [20, 20, 35]}}""".formatted(fleet));
        String request = REQUEST.formatted(
                "{\"name\": \"fleet\", \"compensationPerKwh\": 0.1, \"potentialId\": " + potential.path("id") + "}");

        JsonNode reductionKw = operator.run("/coordinations", request).at("/result/aggregators/0/reductionKw");

        assertThat(reductionKw.get(1).asDouble())
                .isPositive()
                .isCloseTo(potential.at("/result/series/reductionKw/2").asDouble(), within(AGREED_KW));
        assertThat(operator.post("/coordinations", request.replace("T12:", "T13:"))
                        .problem(400))
                .startsWith("aggregators[0].potentialId: the potential covers");
        assertThat(operator.newClient("elsewhere", "aggregator")
                        .post("/coordinations", request)
                        .problem(404))
                .startsWith("aggregators[0].potentialId");
    }

    private static String runExample(JsonNode client, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                Project.home().resolve("examples/Aggregator.java").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "COOLFLEX_URL", Running.STACK.url(),
                        "COOLFLEX_CLIENT_ID", client.path("clientId").asString(),
                        "COOLFLEX_CLIENT_SECRET", client.path("clientSecret").asString()));
        Process example = builder.start();
        String output = new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(example.onExit().join().exitValue()).as("%s", output).isZero();
        return output;
    }
}
