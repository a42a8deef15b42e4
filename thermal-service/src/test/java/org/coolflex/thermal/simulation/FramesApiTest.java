package org.coolflex.thermal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.thermal.simulation.Scene.API;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.coolflex.thermal.Running;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FramesApiTest {
    /** Each of a block's ten buildings is rounded to four decimals. */
    private static final Offset<Double> ROUNDING = within(1e-3);

    private static final Scene SCENE = Scene.generated("2025-07-18T00:00:00+08:00");

    /** Units too small for the day, so that indoor temperatures differ. */
    private static final Map<String, Object> FRAMED =
            Map.of("frames", true, "reportMinutes", 60, "parameters", Map.of("ratedKw", 5));

    @Test
    void theBuildingsOfEachFrameAddUpToTheirBlocks() {
        JsonNode job = API.run("/simulations", SCENE.request(FRAMED));
        JsonNode index = API.get(framesOf("/simulations", job)).expect(200);
        List<String> order =
                index.path("buildingId").valueStream().map(JsonNode::asString).toList();
        Map<String, List<Map<String, String>>> blocks =
                API.get("/districts/" + SCENE.districtId() + "/buildings").rows().stream()
                        .collect(Collectors.groupingBy(row -> row.get("block_id")));

        assertThat(index.path("time")).hasSize(24).isEqualTo(job.at("/result/series/time"));
        for (int t = 0; t < 24; t++) {
            JsonNode frame = API.get(framesOf("/simulations", job) + "/" + t).expect(200);
            assertThat(frame.path("time")).isEqualTo(index.path("time").get(t));
            for (JsonNode block : job.at("/result/blocks")) {
                double powerKw = 0;
                double floorM2 = 0;
                double floorM2C = 0;
                for (Map<String, String> building : blocks.get(block.path("id").asString())) {
                    int i = order.indexOf(building.get("building_id"));
                    double areaM2 = Double.parseDouble(building.get("floor_area_m2"));
                    powerKw += frame.path("powerKw").get(i).asDouble();
                    floorM2 += areaM2;
                    floorM2C += areaM2 * frame.path("indoorC").get(i).asDouble();
                }
                assertThat(powerKw).isCloseTo(block.path("powerKw").get(t).asDouble(), ROUNDING);
                assertThat(floorM2C / floorM2)
                        .isCloseTo(block.path("indoorC").get(t).asDouble(), ROUNDING);
            }
        }
    }

    @Test
    void aHeatStudysFramesAreThoseOfItsRunWithWasteHeat() {
        String simulation = framesOf("/simulations", API.run("/simulations", SCENE.request(FRAMED)));
        String study = framesOf("/heat-studies", API.run("/heat-studies", SCENE.request(FRAMED)));

        assertThat(API.get(study + "/14").expect(200))
                .isEqualTo(API.get(simulation + "/14").expect(200));
        assertThat(API.get(study + "/24").problem(400)).contains("give 0 to 23");
        Api stranger = Running.THERMAL.as("another", "aggregator");
        stranger.get(study).problem(404);
        stranger.get(study + "/14").problem(404);
    }

    @Test
    void framesAreKeptOnlyOnRequestAndWithinTheLimit() {
        String plain = framesOf("/simulations", API.run("/simulations", SCENE.request(Map.of())));

        assertThat(API.get(plain).problem(409)).contains("\"frames\": true");
        assertThat(API.post("/simulations", SCENE.request(Map.of("frames", true, "stepMinutes", 1)))
                        .problem(400))
                .contains("1,000 frames", "1,440");
    }

    private static String framesOf(String collection, JsonNode job) {
        return collection + "/" + job.path("id").asString() + "/frames";
    }
}
