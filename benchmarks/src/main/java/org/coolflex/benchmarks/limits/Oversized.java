package org.coolflex.benchmarks.limits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Workbooks;

/** Requests past each limit, shaped to cost the most memory or time for their size. */
final class Oversized {
    private static final String FLEET = "unit_id,setpoint_c";
    private static final String POLYGON =
            "{\"type\":\"Feature\",\"properties\":{\"height\":9},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[%s]]}}";

    private final Api api;
    private final Verdicts verdicts;

    private Oversized(Api api, Verdicts verdicts) {
        this.api = api;
        this.verdicts = verdicts;
    }

    static void tryAll(Api api, Verdicts verdicts) throws IOException {
        var trial = new Oversized(api, verdicts);
        trial.json();
        trial.tables();
        trial.workbooks();
        trial.shapes();
    }

    private void json() {
        post("JSON of 40 MB", 413, "/auctions", "{\"name\":\"" + "x".repeat(40 << 20) + "\"}");
        post("JSON of ten million empty objects", 413, "/simulations", "[" + "{},".repeat(10_000_000) + "{}]");
        post("JSON of seven million decimals", 413, "/potentials", "[" + "0.1,".repeat(7_000_000) + "0]");
        post("JSON of a million small objects", 400, "/auctions", "[" + "{\"a\":0.1},".repeat(1_100_000) + "0]");
        post("JSON nested 100,000 deep", 413, "/allocations", "[".repeat(100_000));
        post("a horizon of a century", 400, "/allocations", """
                {"districtId": "%1$s", "weatherId": "%1$s", "start": "2025-07-18T00:00Z", "hours": 876000, "orders": []}""".formatted(UUID.randomUUID()));
    }

    private void tables() throws IOException {
        post("gzip that unpacks to 600 MB", 413, "/fleets", gzip("", "0".repeat(1 << 20), 600));
        post("a cell of 200 MB", 400, "/fleets", gzip(FLEET + "\n", "x".repeat(1 << 20), 200));
        post("a row of ten million cells", 400, "/fleets", gzip(FLEET + "\n", ",".repeat(1000), 10_000));
        post("twenty rows of 15 MB", 400, "/weather", gzip("", "x".repeat(15 << 20) + "\n", 20));
        post(
                "a fleet too large for this heap",
                413,
                "/fleets",
                LimitsBenchmark.table(FLEET, 2_000_000, unit -> unit + ",24"));
        Instant start = Instant.parse("2025-01-01T00:00:00Z");
        post(
                "a series of a million rows",
                400,
                "/series?unit=kW",
                LimitsBenchmark.table("time,kw", 1_000_000, row -> start.plusSeconds(60L * row) + ",1"));
        post(
                "weather of a million rows",
                400,
                "/weather",
                LimitsBenchmark.table(
                        "time,temperature,irradiance,wind",
                        1_000_000,
                        row -> start.plusSeconds(60L * row) + ",30,0,1"));
        post(
                "a bid of a million buildings",
                413,
                "/bid-previews",
                LimitsBenchmark.table("building_id,start_price_per_kw,kw,slope", 1_000_000, row -> row + ",1,1,0"));
    }

    private void workbooks() {
        workbook(
                "xlsx with 85 MB of shared texts",
                "xl/sharedStrings.xml",
                "</sst>",
                "<si><t>a</t></si>".repeat(5_000_000));
        workbook(
                "xlsx with a cell of 100 MB",
                Workbooks.SHEET,
                "</row>",
                "<c t=\"inlineStr\"><is><t>" + "x".repeat(100 << 20) + "</t></is></c>");
        workbook("xlsx with a cell in column ZZZZZZ", Workbooks.SHEET, "</row>", "<c r=\"ZZZZZZ1\"><v>1</v></c>");
    }

    private void shapes() throws IOException {
        post(
                "a building of five million corners",
                400,
                "/districts",
                POLYGON.formatted("[0,0],".repeat(5_000_000) + "[0,0]"));
        post("GeoJSON nested 100,000 deep", 400, "/districts", POLYGON.formatted("[".repeat(100_000)));
        var random = new Random(1);
        post(
                "a scribble of 20,000 corners",
                400,
                "/districts",
                POLYGON.formatted(IntStream.range(0, 20_000)
                        .mapToObj(corner -> "[" + random.nextDouble(0.001) + "," + random.nextDouble(0.001) + "]")
                        .collect(Collectors.joining(","))));
        post(
                "300,000 buildings of 20 corners",
                400,
                "/districts",
                gzip("", POLYGON.formatted("[1,1],[1,2],".repeat(9) + "[2,2],[1,1]"), 300_000));
    }

    private void workbook(String what, String part, String before, String addition) {
        Map<String, String> parts = Workbooks.parts(FLEET);
        parts.computeIfPresent(part, (name, xml) -> xml.replace(before, addition + before));
        post(what, 400, "/fleets", Workbooks.zip(parts));
    }

    private void post(String what, int status, String path, Object body) {
        verdicts.refused(what, status, () -> api.post(path, body));
    }

    private static byte[] gzip(String start, String piece, int times) throws IOException {
        var packed = new ByteArrayOutputStream();
        byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
        try (var out = new GZIPOutputStream(packed)) {
            out.write(start.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }
}
