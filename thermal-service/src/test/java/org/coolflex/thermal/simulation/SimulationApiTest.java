package org.coolflex.thermal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.thermal.simulation.Scene.API;
import static org.coolflex.thermal.simulation.Scene.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.coolflex.thermal.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class SimulationApiTest {
    private static final Offset<Double> ROUNDING = within(0.01);
    private static final Scene SCENE = Scene.generated("2025-07-18T00:00:00+08:00");

    @Test
    void aDaysBlocksAddUpToItsSeriesAndItsTotals() {
        JsonNode result = SCENE.simulate(Map.of());

        double[] powerKw = values(result.at("/series/powerKw"));
        assertThat(result.at("/series/time")).hasSize(144);
        assertThat(result.at("/series/time/143").asString()).isEqualTo("2025-07-18T23:50:00+08:00");
        assertThat(result.path("energyKwh").asDouble())
                .isPositive()
                .isCloseTo(Arrays.stream(powerKw).sum() / 6, ROUNDING);
        assertThat(result.path("peakKw").asDouble())
                .isEqualTo(Arrays.stream(powerKw).max().orElseThrow());
        assertThat(result.path("blocks")
                        .valueStream()
                        .mapToDouble(block -> block.at("/powerKw/80").asDouble())
                        .sum())
                .isCloseTo(powerKw[80], ROUNDING);
        assertThat(result.path("blocks")).hasSize(6).allSatisfy(block -> {
            double canopyC = block.at("/canopyC/80").asDouble();
            assertThat(canopyC).isGreaterThan(result.at("/series/outdoorC/80").asDouble());
            assertThat(block.at("/envelopeC/80").asDouble())
                    .isGreaterThan(block.at("/indoorC/80").asDouble());
            assertThat(block.path("groundC")).hasSize(144);
        });
        assertThat(SCENE.simulate(Map.of())).isEqualTo(result);
    }

    @Test
    void coarserIntervalsKeepTheEnergyThePeakAndTheLastTemperature() {
        JsonNode fine = SCENE.simulate(Map.of());
        JsonNode coarse = SCENE.simulate(Map.of("reportMinutes", 600));

        double[] powerKw = values(coarse.at("/series/powerKw"));
        assertThat(powerKw).hasSize(3);
        assertThat(10 * powerKw[0] + 10 * powerKw[1] + 4 * powerKw[2])
                .isCloseTo(fine.path("energyKwh").asDouble(), ROUNDING);
        assertThat(coarse.path("peakKw")).isEqualTo(fine.path("peakKw"));
        assertThat(coarse.at("/blocks/0/canopyC/0")).isEqualTo(fine.at("/blocks/0/canopyC/59"));
        assertThat(coarse.at("/blocks/0/canopyC/2")).isEqualTo(fine.at("/blocks/0/canopyC/143"));
    }

    @Test
    void overridesReachTheBuildingsThatHaveNoValueOfTheirOwn() {
        String table = """
                id,block,height,cop,wkt
                a,plain,12,,"POLYGON((120 31,120.0002 31,120.0002 31.0002,120 31.0002,120 31))"
                b,own,12,3,"POLYGON((120.01 31,120.0102 31,120.0102 31.0002,120.01 31.0002,120.01 31))"
                """;
        Scene scene = new Scene(API.create("/districts?cop=2", table), SCENE.weatherId(), SCENE.start());

        JsonNode uploaded = scene.simulate(Map.of("wasteHeat", false));
        JsonNode doubled = scene.simulate(Map.of("wasteHeat", false, "parameters", Map.of("cop", 4)));
        JsonNode unfitted = scene.simulate(Map.of("parameters", Map.of("ratedKw", 0)));

        assertThat(energyKwh(doubled, "plain")).isPositive().isCloseTo(energyKwh(uploaded, "plain") / 2, ROUNDING);
        assertThat(energyKwh(doubled, "own")).isEqualTo(energyKwh(uploaded, "own"));
        assertThat(uploaded.path("buildingsTooWarm").asInt()).isZero();
        assertThat(unfitted.path("buildingsTooWarm").asInt()).isEqualTo(2);
        assertThat(unfitted.path("energyKwh").asDouble()).isZero();
    }

    @Test
    void timesFollowAZoneAcrossItsClockChange() {
        Scene autumn = Scene.generated("2025-11-02T00:00:00-04:00");

        JsonNode result = autumn.simulate(Map.of("hours", 3, "stepMinutes", 60, "timeZone", "America/New_York"));

        assertThat(result.at("/series/time").valueStream().map(JsonNode::asString))
                .containsExactly("2025-11-02T00:00:00-04:00", "2025-11-02T01:00:00-04:00", "2025-11-02T01:00:00-05:00");
    }

    @Test
    void theSeriesDownloadsAfterItsInputsAreDeletedButNotForOthers() {
        Scene scene = Scene.generated(SCENE.start());
        JsonNode job = API.run("/simulations", scene.request(Map.of("hours", 2)));
        String series = "/simulations/" + job.path("id").asString() + "/series";
        Api stranger = Running.THERMAL.as("strangers", "aggregator");
        assertThat(stranger.post("/simulations", scene.request(Map.of())).problem(404))
                .contains(scene.districtId());
        assertThat(API.delete("/districts/" + scene.districtId()).status()).isEqualTo(204);

        List<Map<String, String>> rows = API.get(series).rows();

        assertThat(rows).hasSize(6 * 12);
        assertThat(rows.get(13))
                .containsEntry("block_id", job.at("/result/blocks/1/id").asString())
                .containsEntry("time", "2025-07-18T00:10:00+08:00");
        assertThat(Double.parseDouble(rows.get(13).get("canopy_c")))
                .isEqualTo(job.at("/result/blocks/1/canopyC/1").asDouble());
        assertThat(stranger.get(series).status()).isEqualTo(404);
    }

    static Stream<Arguments> badRequests() {
        return Stream.of(
                Arguments.of(Map.of("hours", 0), "hours: 0"),
                Arguments.of(Map.of("hours", 9000), "hours: 9000"),
                Arguments.of(Map.of("stepMinutes", 7), "stepMinutes: 7"),
                Arguments.of(Map.of("reportMinutes", 0), "reportMinutes"),
                Arguments.of(Map.of("reportMinutes", 25), "reportMinutes: 25"),
                Arguments.of(Map.of("start", "2025-12-01T00:00:00Z"), "start: the weather lacks 2025-12-01"),
                Arguments.of(Map.of("timeZone", "Mars"), "timeZone"),
                Arguments.of(
                        Map.of("parameters", Map.of("COP", 3)), "parameters.COP: there is no such parameter; use cop"),
                Arguments.of(
                        Map.of("parameters", Map.of("windowShare", 30)), "parameters.windowShare: 30 is out of range"),
                Arguments.of(Map.of("parameters", Map.of("setpointC", 35)), "parameters: building"));
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void aBadRequestIsRefusedAtOnce(Map<String, ?> fields, String beginning) {
        assertThat(API.post("/simulations", SCENE.request(fields)).problem(400)).startsWith(beginning);
        assertThat(API.post("/heat-studies", SCENE.request(fields)).problem(400))
                .startsWith(beginning);
    }

    private static double energyKwh(JsonNode result, String block) {
        return result.path("blocks")
                .valueStream()
                .filter(candidate -> candidate.path("id").asString().equals(block))
                .mapToDouble(found -> found.path("energyKwh").asDouble())
                .sum();
    }
}
