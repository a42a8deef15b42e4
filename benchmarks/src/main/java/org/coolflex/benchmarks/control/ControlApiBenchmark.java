package org.coolflex.benchmarks.control;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.Tick;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.allocation.control.core.simulation.Plant;
import org.coolflex.physics.Direction;
import org.coolflex.platform.json.Json;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;

/** Times a run and live ticks for 100,000 units as a client sees them: through the gateway, with their storage. */
public final class ControlApiBenchmark {
    private static final int UNITS = 100_000;
    private static final int TICKS = 15;
    private static final OffsetDateTime START = OffsetDateTime.parse("2025-07-18T13:00:00+08:00");

    private ControlApiBenchmark() {}

    public static void main(String[] arguments) {
        try (LocalStack stack = LocalStack.start()) {
            Api api = stack.operator();
            String table =
                    api.get("/examples/fleet?kind=on-off-skewed&units=" + UNITS).text();
            PaperCase paper = PaperCase.of(UNITS, 1);
            Map<String, Object> request = Map.of(
                    "fleetId", api.create("/fleets", table),
                    "outdoorC", Map.of("constant", 34),
                    "start", START,
                    "minutes", 60,
                    "order",
                            Map.of(
                                    "start",
                                    START,
                                    "end",
                                    START.plusHours(1),
                                    "direction",
                                    "reduce",
                                    "kw",
                                    paper.orderKw()));
            for (String run : List.of("first", "second")) {
                long start = System.nanoTime();
                api.run("/control-runs", request);
                System.out.printf("An hour's run, %s time: %.1f s%n", run, (System.nanoTime() - start) / 1e9);
            }
            double[] seconds =
                    tickSeconds(api, "/controllers/" + api.create("/controllers", request) + "/ticks", paper);
            System.out.printf(
                    "A tick: median %.2f s, slowest %.2f s (a step is %d s)%n",
                    seconds[TICKS / 2], seconds[TICKS - 1], PaperCase.STEP_SECONDS);
        }
    }

    private static double[] tickSeconds(Api api, String path, PaperCase paper) {
        List<String> ids = paper.fleet().unitIds();
        Map<String, Integer> places =
                IntStream.range(0, UNITS).boxed().collect(Collectors.toMap(ids::get, unit -> unit));
        Plant plant = new Plant(paper.mandate(Direction.REDUCE, Strategy.PRIORITY, true, 1), PaperCase.AS_MODELLED);
        double[] seconds = new double[TICKS];
        for (int step = 0; step < TICKS; step++) {
            Readings now = plant.readings();
            List<Tick.Reading> units = IntStream.range(0, UNITS)
                    .mapToObj(unit -> new Tick.Reading(
                            ids.get(unit), Math.round(now.indoorC()[unit] * 100) / 100.0, now.on()[unit], null))
                    .toList();
            byte[] body = Json.MAPPER.writeValueAsBytes(
                    new Tick(START.plusSeconds((long) step * PaperCase.STEP_SECONDS), units, null));
            long start = System.nanoTime();
            Reply reply = api.post(path, body);
            seconds[step] = (System.nanoTime() - start) / 1e9;
            plant.advance(
                    step,
                    reply.expect(200)
                            .path("commands")
                            .valueStream()
                            .mapToInt(command -> Objects.requireNonNull(
                                    places.get(command.path("unitId").asString())))
                            .toArray());
        }
        Arrays.sort(seconds);
        return seconds;
    }
}
