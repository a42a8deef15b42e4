package org.coolflex.evaluation.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.evaluation.Running.EVALUATION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SeriesApiTest {
    private static final Offset<Double> ROUNDING = within(1e-9);
    private static final String METER = """
            time,site,kWh
            2025-07-01T00:00+08:00,"Lee, North",10
            2025-07-01T01:00+08:00,"Lee, North",20
            2025-07-01T02:00+08:00,"Lee, North",1
            2025-07-01T02:15+08:00,"Lee, North",2
            2025-07-01T02:30+08:00,"Lee, North",3
            2025-07-01T02:45+08:00,"Lee, North",4
            2025-07-01T04:00+08:00,"Lee, North",5
            2025-07-01T04:00+08:00,South,6
            """;

    private final Api api = EVALUATION.newAggregator();

    @ParameterizedTest
    @CsvSource({"pjm-day-ahead.csv,total_lmp_da,WESTERN HUB", "pjm-real-time.csv,total_lmp_rt,N ILLINOIS HUB"})
    void pjmPricesLoadAsTheyAreByEitherClock(String name, String column, String hub) throws IOException {
        Path file = SharedData.file(name);
        double[] expected = Files.readAllLines(file).stream()
                .filter(line -> line.contains(hub))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[9]) / 1000)
                .toArray();
        String query = "/series?unit=perMwh&column=" + column + "&where=pnode_name:" + hub.replace(" ", "%20");
        for (String clock : List.of("", "&timeColumn=datetime_beginning_utc", "&timeColumn=datetime_beginning_ept")) {
            JsonNode series = api.post(query + clock, file).expect(201);
            assertThat(time(series.path("start"))).isEqualTo(OffsetDateTime.parse("2025-05-01T04:00Z"));
            assertThat(time(series.path("end"))).isEqualTo(OffsetDateTime.parse("2025-08-01T05:00Z"));
            assertThat(series.path("gaps")).isEmpty();
            JsonNode values = api.get("/series/" + series.path("id").asString() + "/values")
                    .expect(200);
            assertThat(numbers(values.path("value"))).containsExactly(expected, ROUNDING);
        }
    }

    @Test
    void anAmbiguousPjmUploadIsToldWhatToSet() {
        Path file = SharedData.file("pjm-day-ahead.csv");
        assertThat(api.post("/series?unit=perMwh", file).problem(400))
                .contains("set column to one of", "total_lmp_da")
                .doesNotContain("pnode_id");
        assertThat(api.post("/series?unit=perMwh&column=total_lmp_da", file).problem(400))
                .contains("where=pnode_name:WESTERN HUB", "N ILLINOIS HUB");
    }

    @Test
    void anUploadListsItsGapsAndItsValuesDownloadAndLoadAgain() {
        String id = meter();
        JsonNode series = api.get("/series/" + id).expect(200);
        assertThat(series.path("count").asInt()).isEqualTo(7);
        assertThat(series.path("gaps").toString())
                .isEqualTo("[{\"start\":\"2025-07-01T03:00:00+08:00\",\"end\":\"2025-07-01T04:00:00+08:00\"}]");

        var download = api.with("Accept", "text/csv").get("/series/" + id + "/values");
        assertThat(download.rows())
                .endsWith(
                        Map.of("time", "2025-07-01T04:00:00+08:00", "end", "2025-07-01T04:15:00+08:00", "value", "20"));
        String copy = api.create("/series?unit=kW", download.text());
        assertThat(api.with("Accept", "*/*").get("/series/" + copy + "/values").expect(200))
                .isEqualTo(api.get("/series/" + id + "/values").expect(200));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 15, 50, 60, 1440})
    void resamplingConservesEnergy(int stepMinutes) {
        JsonNode values = api.get("/series/" + meter()
                        + "/values?start=2025-07-01T00:30+08:00&end=2025-06-30T19:00Z&stepMinutes=" + stepMinutes)
                .expect(200);
        double kwh = IntStream.range(0, values.path("value").size())
                .mapToDouble(i -> values.path("value").path(i).asDouble()
                        * Duration.between(
                                        time(values.path("time").path(i)),
                                        time(values.path("end").path(i)))
                                .toMinutes()
                        / 60)
                .sum();
        assertThat(kwh).isCloseTo(5 + 20 + 1 + 2 + 3 + 4, ROUNDING);
    }

    @Test
    void aStepThatAGapTouchesIsLeftOut() {
        JsonNode values =
                api.get("/series/" + meter() + "/values?stepMinutes=120").expect(200);
        assertThat(numbers(values.path("value"))).containsExactly(15, 20);
    }

    @Test
    void badSettingsAreNamed() {
        String values = "/series/" + meter() + "/values";
        assertThat(api.post("/series", METER).problem(400)).startsWith("unit: ").contains("kWh, MWh, perKwh");
        assertThat(api.post("/series?unit=kWh&stamps=middle", METER).problem(400))
                .contains("stamps", "start, end");
        assertThat(api.get(values + "?stepMinutes=0").problem(400)).startsWith("stepMinutes: 0");
        assertThat(api.get(values + "?stepMinutes=1&start=1900-01-01T00:00Z").problem(400))
                .contains("600,000 steps");
        assertThat(api.get(values + "?start=2025-07-02T00:00Z&end=2025-07-01T00:00Z")
                        .problem(400))
                .startsWith("end: ");
        assertThat(api.get("/series").expect(200).path("items")).hasSize(1);
    }

    @Test
    void aSeriesIsItsOwnersUntilItIsDeleted() {
        String path = "/series/" + meter();
        EVALUATION.newAggregator().get(path + "/values").problem(404);
        EVALUATION.newAggregator().delete(path).problem(404);
        assertThat(api.delete(path).status()).isEqualTo(204);
        api.get(path + "/values").problem(404);
    }

    private String meter() {
        return api.create("/series?unit=kWh&where=site:Lee,%20North", METER);
    }

    private static OffsetDateTime time(JsonNode text) {
        return OffsetDateTime.parse(text.asString());
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
