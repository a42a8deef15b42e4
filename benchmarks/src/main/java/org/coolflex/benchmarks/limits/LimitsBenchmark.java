package org.coolflex.benchmarks.limits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.geo.FootprintReader;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.thermal.example.ExampleDistrict;
import org.coolflex.thermal.example.ExampleWeather;

/**
 * Tries the limits with a heap of 512 MiB in each process. Requests past them must be refused quickly, large legal ones
 * must succeed even when several come at once, and no process may run out of memory. It exits with 1 otherwise.
 */
public final class LimitsBenchmark {
    private static final String DAY = "2025-07-18T00:00-05:00";
    private static final int AT_ONCE = 3;

    private final Api api;
    private final Path folder;
    private final Verdicts verdicts;

    private LimitsBenchmark(LocalStack stack, Verdicts verdicts) {
        this.api = stack.operator();
        this.folder = stack.data();
        this.verdicts = verdicts;
    }

    public static void main(String[] arguments) throws IOException {
        var verdicts = new Verdicts();
        try (LocalStack stack = new LocalStack(Map.of("COOLFLEX_JAVA_OPTS", "-Xmx512m")).up()) {
            List<String> parts = List.of(
                    arguments.length == 0 ? new String[] {"refusals", "districts", "fleets", "markets"} : arguments);
            var trial = new LimitsBenchmark(stack, verdicts);
            for (String part : parts) {
                switch (part) {
                    case "refusals" -> Oversized.tryAll(trial.api, verdicts);
                    case "districts" -> trial.districts();
                    case "fleets" -> trial.fleets();
                    case "markets" -> trial.markets();
                    default -> throw new IllegalArgumentException("There is no part named " + part);
                }
            }
            trial.checkHealth(stack);
        }
        System.exit(verdicts.allPassed() ? 0 : 1);
    }

    private void districts() throws IOException {
        Path file = new ExampleDistrict(100_000, 400, 1).writeTo(folder.resolve("district"));
        String city = crowd("upload 100,000 buildings", "/districts", file);
        String weather = api.create("/weather", ExampleWeather.csv(OffsetDateTime.parse(DAY)));
        crowd(
                "simulate them for a day",
                "/simulations",
                Map.of("districtId", city, "weatherId", weather, "start", DAY));
        verdicts.refused("a plan too large for this heap", 413, () -> api.post("/allocations", plan(city, weather)));
        String town = api.create("/districts", new ExampleDistrict(25_000, 100, 1).writeTo(file));
        crowd("plan a day of 25,000 buildings", "/allocations", plan(town, weather));
        new ExampleDistrict(FootprintReader.MOST_BUILDINGS, 1000, 1).writeTo(file);
        verdicts.served("upload 200,000 buildings", 1, () -> api.post("/districts", file));
    }

    private void fleets() throws IOException {
        Path file = download("/examples/fleet?units=1000000");
        String fleet = crowd("upload 1,000,000 units", "/fleets", file);
        crowd("evaluate them", "/evaluations", Map.of("fleetId", fleet, "outdoorC", 37, "durationMinutes", 10));
        crowd("refresh their telemetry", "/fleets/" + fleet + "/telemetry", file);
        verdicts.served("group them by their models", AT_ONCE, () -> api.get("/fleets/" + fleet + "/groups"));
        String onOff = api.create("/fleets", download("/examples/fleet?kind=on-off&units=250000"));
        Map<String, Object> order =
                Map.of("start", DAY, "end", "2025-07-18T00:02-05:00", "direction", "reduce", "kw", 1000);
        crowd(
                "control 250,000 units",
                "/control-runs",
                Map.of(
                        "fleetId",
                        onOff,
                        "outdoorC",
                        Map.of("constant", 34),
                        "start",
                        DAY,
                        "minutes",
                        2,
                        "order",
                        order));
        Instant start = Instant.parse("2025-01-01T00:00:00Z");
        String series = crowd(
                "upload a year of one-minute readings",
                "/series?unit=kW",
                table("time,kw", 525_600, minute -> start.plusSeconds(60L * minute) + "," + minute % 977));
        verdicts.served("read them back", AT_ONCE, () -> api.get("/series/" + series + "/values"));
    }

    private void markets() throws IOException {
        String auction = "/auctions/"
                + api.create(
                        "/auctions",
                        Map.of(
                                "name",
                                "Large",
                                "start",
                                DAY,
                                "end",
                                "2025-07-18T02:00-05:00",
                                "direction",
                                "reduce",
                                "demandKw",
                                1e6));
        crowd(
                "bid 500,000 stages as a table",
                auction + "/bids",
                table(
                        "building_id,start_price_per_kw,stage,kw,slope",
                        500_000,
                        row -> "b" + row / 5 + ",0.6," + row % 5 + ",1.5,0.02"));
        String stages = String.join(",", Collections.nCopies(5, "{\"kw\":1.5,\"slope\":0.02}"));
        crowd(
                "the same as JSON",
                auction + "/bids",
                IntStream.range(0, 100_000)
                        .mapToObj(building -> "{\"buildingId\":\"b" + building
                                + "\",\"startPricePerKw\":0.6,\"stages\":[" + stages + "]}")
                        .collect(Collectors.joining(",", "{\"buildings\":[", "]}")));
        crowd("clear its 100,000 offers", auction + "/clearing", "");
        crowd("settle them", auction + "/settlement", Map.of("assumeDelivered", true));
    }

    private void checkHealth(LocalStack stack) throws IOException {
        boolean ready = Api.JSON
                .readTree(stack.succeed("status", "--json"))
                .valueStream()
                .allMatch(process -> process.path("ready").asBoolean());
        verdicts.note(ready, "every process is still ready");
        boolean exhausted = false;
        try (Stream<Path> logs = Files.list(folder.resolve("logs"))) {
            for (Path log : logs.toList()) {
                exhausted |= Files.readString(log, StandardCharsets.ISO_8859_1).contains("OutOfMemoryError");
            }
        }
        verdicts.note(!exhausted, "no log holds an OutOfMemoryError");
    }

    /** Posts the same request several times at once, and returns the id in one of the answers. */
    private String crowd(String what, String path, Object body) {
        return verdicts.served(
                what, AT_ONCE, () -> api.with("Prefer", "wait=300").post(path, body));
    }

    private static Map<String, Object> plan(String district, String weather) {
        Map<String, Object> order = Map.of(
                "start",
                "2025-07-18T18:00-05:00",
                "end",
                "2025-07-18T21:00-05:00",
                "direction",
                "reduce",
                "minKw",
                10_000);
        return Map.of("districtId", district, "weatherId", weather, "start", DAY, "orders", List.of(order));
    }

    private Path download(String path) throws IOException {
        Path file = folder.resolve("download");
        try (InputStream table = api.stream(path)) {
            Files.copy(table, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
