package org.coolflex.allocation.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.allocation.Running.ALLOCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.coolflex.allocation.control.core.Cases;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.allocation.control.core.simulation.Plant;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class LiveControllerApiTest {
    private static final String CONTROLLERS = "/controllers";
    private static final ServedFleet FLEET = ServedFleet.of(ExampleFleet.ON_OFF_SKEWED.model(300, 1));

    private final Api api = FLEET.owner();
    private final ObjectNode request = FLEET.request(29, 3, 5);
    private final Plant plant = new Plant(Cases.mandate(FLEET.model(), Cases.priority(), 29, 3, 5), Cases.AS_MODELLED);

    @Test
    void ticksThatAlternateBetweenReplicasGiveTheCommandsOfARun() {
        request.put("strategy", "state-queue");
        String ticks = newTicksPath();
        List<Api> replicas = List.of(api, ALLOCATION.replica().as(FLEET.organisation(), "aggregator"));
        List<String> commands = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            ObjectNode tick = tick(step).put("powerKw", plant.readings().meterKw());
            JsonNode answer = replicas.get(step % 2).post(ticks, tick).expect(200);
            assertThat(replicas.get(1 - step % 2).post(ticks, tick).expect(200)).isEqualTo(answer);
            answer.path("commands")
                    .forEach(command -> commands.add(command.path("unitId").asString() + command.path("on")));
            plant.advance(
                    step,
                    answer.path("commands")
                            .valueStream()
                            .mapToInt(command -> FLEET.model()
                                    .unitIds()
                                    .indexOf(command.path("unitId").asString()))
                            .toArray());
        }

        String run = api.run("/control-runs", request).path("id").asString();
        assertThat(commands)
                .isNotEmpty()
                .isEqualTo(api.get("/control-runs/" + run + "/commands").rows().stream()
                        .map(row -> row.get("unit_id") + row.get("on"))
                        .toList());
    }

    @Test
    void theSameTickSentTwiceAtOnceCountsOnce() {
        String ticks = newTicksPath();
        var other = CompletableFuture.supplyAsync(() -> api.post(ticks, tick(0)));

        assertThat(api.post(ticks, tick(0)).expect(200)).isEqualTo(other.join().expect(200));
        assertThat(api.get(ticks.replace("/ticks", ""))
                        .expect(200)
                        .path("ticks")
                        .asInt())
                .isOne();
    }

    @Test
    void aTickThatIsOutOfOrderOrFaultyChangesNothing() {
        String ticks = newTicksPath();
        JsonNode answer = api.post(ticks, tick(1)).expect(200);

        assertThat(api.post(ticks, tick(0)).problem(409)).startsWith("time:");
        api.post(ticks, tick(1).put("powerKw", 5)).problem(409);
        assertThat(faulty(ticks, unit -> unit.put("unitId", "stranger"))).contains("units[1].unitId", "stranger");
        assertThat(faulty(ticks, unit -> unit.put("unitId", "unit-1"))).contains("twice");
        assertThat(faulty(ticks, unit -> unit.put("indoorC", 299))).startsWith("units[1].indoorC");
        assertThat(api.post(ticks, tick(30)).expect(200).path("phase").asString())
                .isEqualTo("finished");
        assertThat(api.post(ticks, tick(1)).expect(200)).isEqualTo(answer);
    }

    @Test
    void missingLateAndDisobedientUnitsAreCounted() {
        request.remove(List.of("start", "minutes"));
        String ticks = newTicksPath();
        ObjectNode first = tick(0);
        first.withArray("/units").remove(299);
        first.withObject("/units/0").put("time", ServedFleet.START.minusHours(1).toString());
        JsonNode answer = api.post(ticks, first).expect(200);

        assertThat(answer.at("/outlook/missingUnits").asInt()).isEqualTo(2);
        assertThat(api.post(ticks, tick(1))
                        .expect(200)
                        .at("/outlook/unresponsiveUnits")
                        .asInt())
                .isPositive()
                .isEqualTo(answer.path("commands").size());
    }

    @Test
    void onlyTheOwnerSteersAndDeletingEndsIt() {
        String ticks = newTicksPath();
        String controller = ticks.replace("/ticks", "");
        Api operator = ALLOCATION.as("utility", "operator");
        api.post(ticks, tick(0)).expect(200);

        assertThat(operator.get(controller).expect(200).toString()).doesNotContain("unit-");
        operator.post(ticks, tick(0)).problem(403);
        operator.post(CONTROLLERS, request).problem(403);
        ALLOCATION.as(FLEET.organisation(), "viewer").post(ticks, tick(0)).problem(403);
        ALLOCATION.newAggregator().post(ticks, tick(0)).problem(404);
        assertThat(api.get(CONTROLLERS)
                        .expect(200)
                        .at("/items/0/lastTick/targetKw")
                        .isNumber())
                .isTrue();
        assertThat(api.delete(controller).status()).isEqualTo(204);
        api.post(ticks, tick(1)).problem(404);
    }

    private String newTicksPath() {
        return CONTROLLERS + "/" + api.create(CONTROLLERS, request) + "/ticks";
    }

    private String faulty(String ticks, Consumer<ObjectNode> fault) {
        ObjectNode tick = tick(2);
        fault.accept(tick.withObject("/units/1"));
        return api.post(ticks, tick).problem(400);
    }

    private ObjectNode tick(int step) {
        ObjectNode tick = Api.JSON
                .createObjectNode()
                .put("time", ServedFleet.START.plusSeconds(10L * step).toString());
        Readings readings = plant.readings();
        for (int unit = 0; unit < FLEET.model().size(); unit++) {
            tick.withArray("/units")
                    .addObject()
                    .put("unitId", FLEET.model().unitIds().get(unit))
                    .put("indoorC", readings.indoorC()[unit])
                    .put("on", readings.on()[unit]);
        }
        return tick;
    }
}
