package org.coolflex.market.openadr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.testing.Vtn.refusal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Reports, as the meter of a resource that was enrolled through {@code /api/v1} then shows them. */
class MeteringTest {
    private static final String NOON =
            "\"intervalPeriod\": {\"start\": \"2025-07-18T12:00:00Z\", \"duration\": \"PT15M\"},";

    private final Vtn north = Clients.aggregator();
    private final String resource = north.api().create("/resources", """
            {"name": "store", "site": {"reduceKw": 50}, "cost": {"startPricePerKw": 1}, "meter": {"timeZone": "UTC"}}""");

    @ParameterizedTest
    @CsvSource({
        "USAGE, '', 25",
        "USAGE, KWH, 25",
        "USAGE, Wh, 25000",
        "USAGE, MWH, 0.025",
        "DEMAND, '', 100",
        "DEMAND, W, 100000",
        "DEMAND, MW, 0.1"
    })
    void readsAHundredKilowattsInAnyUnit(String type, String units, String value) {
        String descriptor =
                units.isEmpty() ? "" : "{\"payloadType\": \"%s\", \"units\": \"%s\"}".formatted(type, units);

        north.create("/reports", report("metering", descriptor, entry("store", NOON, interval(0, "", type, value))));

        assertThat(meter()).containsExactly("12:00-12:15 100");
    }

    @Test
    void intervalsInheritWhatTheyLeaveOut() {
        north.create(
                "/reports",
                report(
                        "metering",
                        "",
                        entry(
                                "store",
                                NOON,
                                interval(0, "", "DEMAND", "1"),
                                interval(1, "\"duration\": \"PT1H\"", "USAGE", "1, 2"),
                                interval(2, "\"start\": \"0001-01-01\", \"duration\": \"PT0S\"", "DEMAND", "5"),
                                interval(3, "\"start\": \"2025-07-18T11:00:00-04:00\"", "DEMAND", "6"),
                                interval(4, "", "DEMAND", "7"))));

        assertThat(meter())
                .containsExactly(
                        "12:00-12:15 1",
                        "12:15-12:45 2",
                        "12:45-13:15 4",
                        "13:15-13:30 5",
                        "15:00-15:15 6",
                        "15:15-15:30 7");
    }

    @Test
    void intervalsWithoutAnyPeriodTakeThatOfTheEventsIntervalWithTheirId() {
        String event = Clients.event(Clients.program(), NOON + """
                "reportDescriptors": [{"payloadType": "USAGE", "units": "WH"}],
                "intervals": [{"id": 5, "payloads": []}, {"id": 3, "payloads": []},
                              {"id": 9, "intervalPeriod": {"duration": "PT1H"}, "payloads": []}]""");

        north.create(
                "/reports",
                report(
                        event,
                        "",
                        entry(
                                "store",
                                "",
                                interval(9, "\"duration\": \"PT30M\"", "DEMAND", "1"),
                                interval(9, "\"duration\": \"PT30M\"", "DEMAND", "2"),
                                interval(5, "", "USAGE", "1000"),
                                interval(5, "", "DEMAND", "99")),
                        entry("not enrolled", "", interval(0, "", "USAGE", "1"))));

        assertThat(meter()).containsExactly("12:00-12:15 4", "12:30-13:00 1", "13:00-13:30 2");
    }

    @Test
    void countsAMonthOnTheCalendar() {
        String february = "\"start\": \"2024-02-01T00:00:00Z\", \"duration\": \"P1M\"";
        String days = String.join(",", Collections.nCopies(29, "48"));

        north.create("/reports", report("metering", "", entry("store", "", interval(0, february, "USAGE", days))));

        JsonNode readings = readings("2024-01-31", "2024-03-02");
        assertThat(readings.valueStream().map(reading -> reading.path("kw").asDouble()))
                .hasSize(29)
                .containsOnly(2.0);
        assertThat(readings.at("/28/end").asString()).startsWith("2024-03-01T00:00");
    }

    @Test
    void leavesAGapWhereTheQualityIsBad() {
        String flagged = """
                {"id": 0, "payloads": [{"type": "DEMAND", "values": [%s]}, {"type": "DATA_QUALITY", "values": [%s]}]}""";

        north.create(
                "/reports",
                report(
                        "metering",
                        "",
                        entry(
                                "store",
                                NOON,
                                flagged.formatted("1, 2", "\"MISSING\""),
                                flagged.formatted("3, 4, 5", "\"OK\", \"BAD\", \"ESTIMATED\""))));

        assertThat(meter()).containsExactly("12:15-12:20 3", "12:25-12:30 5");
    }

    @Test
    void replacingOrDeletingAReportTakesBackItsOwnReadingsAndNoOthers() {
        String first = "/reports/" + north.create("/reports", demand("1", "2", "3"));
        north.put(first, demand("4", "5")).expect(200);
        assertThat(meter()).containsExactly("12:00-12:15 4", "12:15-12:30 5");

        String second = "/reports/" + north.create("/reports", demand("6", "5", "7"));
        north.api().post("/resources/" + resource + "/readings", """
                {"readings": [{"start": "2025-07-18T12:40Z", "end": "2025-07-18T12:45Z", "kw": 8}]}""").expect(200);
        north.delete(second).expect(200);
        assertThat(meter()).containsExactly("12:00-12:15 4", "12:15-12:30 5", "12:40-12:45 8");

        north.delete(first).expect(200);
        assertThat(meter()).containsExactly("12:40-12:45 8");
    }

    @Test
    void refusesAReportThatCannotBeUsedAndStoresNoneOfIt() {
        String good = entry("store", NOON, interval(0, "", "DEMAND", "1"));
        String evening = "\"start\": \"2025-07-18T18:00:00Z\", \"duration\": \"PT15M\"";
        String kept = north.create("/reports", demand("9"));
        Map<String, String> faults = Map.of(
                "resources[1].resourceName: you have enrolled no resource \"stor\"",
                report("metering", "", good, good.replace("store", "stor")),
                "resources[1].intervals[0]: its time is unknown",
                report("metering", "", good, entry("store", "", interval(0, "", "USAGE", "1"))),
                "resources[1].intervals[0]: USAGE \"-1\" is not allowed",
                report("metering", "", good, entry("store", "", interval(0, evening, "USAGE", "-1"))),
                "a reading cannot last",
                report(
                        "metering",
                        "",
                        good,
                        entry("store", "", interval(0, evening.replace("PT15M", "P9999Y"), "USAGE", "1"))),
                "overlaps other DEMAND",
                report("metering", "", good, good),
                "DEMAND cannot be in the units \"KWH\"",
                report("metering", "{\"payloadType\": \"DEMAND\", \"units\": \"KWH\"}", good),
                "PEAK or FORECAST cannot be settled",
                report("metering", "{\"payloadType\": \"DEMAND\", \"readingType\": \"PEAK\"}", good));

        faults.forEach((detail, report) -> {
            assertThat(refusal(400, north.post("/reports", report))).contains(detail);
            refusal(400, north.put("/reports/" + kept, report));
        });

        assertThat(north.ids("/reports")).containsExactly(kept);
        assertThat(meter()).containsExactly("12:00-12:15 9");
    }

    @Test
    void reachesNoOtherOrganisationsMeter() {
        Vtn south = Clients.aggregator();

        refusal(400, south.post("/reports", demand("1")));
        refusal(400, south.post("/reports", demand("1").replace("store", resource)));
        north.create("/reports", demand("2").replace("store", resource));

        assertThat(meter()).containsExactly("12:00-12:15 2");
    }

    private List<String> meter() {
        return readings("2025-07-18", "2025-07-19")
                .valueStream()
                .map(reading -> "%s-%s %s"
                        .formatted(
                                reading.path("start").asString().substring(11, 16),
                                reading.path("end").asString().substring(11, 16),
                                reading.path("kw")
                                        .decimalValue()
                                        .stripTrailingZeros()
                                        .toPlainString()))
                .toList();
    }

    private JsonNode readings(String from, String to) {
        return north.api()
                .get("/resources/%s/readings?start=%sT00:00Z&end=%sT00:00Z".formatted(resource, from, to))
                .expect(200)
                .path("readings");
    }

    private static String demand(String... kw) {
        return report(
                "metering",
                "",
                entry(
                        "store",
                        NOON,
                        Stream.of(kw)
                                .map(value -> interval(0, "", "DEMAND", value))
                                .toArray(String[]::new)));
    }

    private static String report(String event, String descriptor, String... entries) {
        return "{\"eventID\": \"%s\", \"clientName\": \"ven\", \"payloadDescriptors\": [%s], \"resources\": [%s]}"
                .formatted(event, descriptor, String.join(",", entries));
    }

    private static String entry(String name, String period, String... intervals) {
        return "{\"resourceName\": \"%s\", %s \"intervals\": [%s]}"
                .formatted(name, period, String.join(",", intervals));
    }

    private static String interval(int id, String period, String type, String values) {
        return "{\"id\": %d, \"intervalPeriod\": %s, \"payloads\": [{\"type\": \"%s\", \"values\": [%s]}]}"
                .formatted(id, period.isEmpty() ? "null" : "{" + period + "}", type, values);
    }
}
