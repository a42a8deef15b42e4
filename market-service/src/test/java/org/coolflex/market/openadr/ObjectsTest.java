package org.coolflex.market.openadr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coolflex.market.openadr.Clients.OPERATOR;
import static org.coolflex.testing.Vtn.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.OpenAdrSchemas;
import org.coolflex.testing.Reply;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The routes that the five kinds of object share. */
class ObjectsTest {
    private final Vtn north = Clients.aggregator();

    @Test
    void keepsEveryFieldOfAnEventAndDropsUnknownOnes() {
        JsonNode sent = Api.JSON.readTree("""
                {"programID": "%s", "eventName": "Heat \\"wave\\" <b>", "duration": "P1Y2M3DT4H5M6.5S", "priority": 0,
                 "targets": ["a,b", "{c}"],
                 "reportDescriptors": [{"payloadType": "USAGE", "readingType": "DIRECT_READ", "units": "KWH",
                     "targets": ["a,b"], "aggregate": true, "startInterval": 1, "numIntervals": 2, "historical": false,
                     "frequency": 3, "repeat": 4, "reportIntervals": "SUB_INTERVALS"}],
                 "payloadDescriptors": [{"objectType": "EVENT_PAYLOAD_DESCRIPTOR", "payloadType": "PRICE",
                     "units": "KWH", "currency": "USD"}],
                 "intervalPeriod": {"start": "2025-07-18T14:00:00-04:00", "duration": "PT1H", "randomizeStart": "-PT5M"},
                 "intervals": [{"id": 7, "payloads": [{"type": "X", "values": [0.17, 2, "on", true, {"x": 1, "y": 2.5}]}]}]}
                """.formatted(Clients.program()));
        ObjectNode extended = (ObjectNode) sent.deepCopy();
        extended.put("id", "mine").put("vendor", "x").withObject("/intervals/0").put("note", 1);

        Reply made = OPERATOR.post("/events", extended);

        String path = made.header("Location").substring(Vtn.ROOT.length());
        ObjectNode read = (ObjectNode) OPERATOR.get(path).expect(200);
        assertThat((JsonNode) read).isEqualTo(made.expect(201));
        assertThat((JsonNode) read.remove(List.of("id", "objectType", "createdDateTime", "modificationDateTime")))
                .isEqualTo(sent);
        assertThat(OPERATOR.ids("/events?programID=" + sent.path("programID").asString() + "&targets=a,b"))
                .hasSize(1);
    }

    @Test
    void takesBackWhatItAnsweredAndDeletesIt() {
        String ven = Clients.ven(north);
        Map<String, Vtn> writers = Map.of(
                "/programs/" + Clients.program(), OPERATOR,
                "/events/" + Clients.event(Clients.program(), "\"priority\": null"), OPERATOR,
                "/vens/" + Clients.ven(north), north,
                "/resources/" + north.create("/resources", Clients.resource(ven, "pump", "null")), north,
                "/reports/" + north.create("/reports", report("metering", "a")), north);

        writers.forEach((path, client) -> {
            JsonNode first = client.get(path).expect(200);
            JsonNode second = client.put(path, first).expect(200);
            assertThat(second.path("createdDateTime")).isEqualTo(first.path("createdDateTime"));
            assertThat(client.delete(path).expect(200)).isEqualTo(second);
            refusal(404, client.get(path));
            refusal(404, client.put(path, first));
            refusal(404, client.delete(path));
        });
    }

    @Test
    void fillsInTheTypesOfDescriptors() {
        JsonNode program = OPERATOR.post("/programs", """
                {"programName": "%s", "programDescriptions": [{"URL": "https://example.org/terms"}],
                 "payloadDescriptors": [{"payloadType": "PRICE"}, {"payloadType": "USAGE", "readingType": "SUMMED"}]}
                """.formatted(Clients.unique("tariff")))
                .expect(201);

        assertThat(program.path("payloadDescriptors").findValuesAsString("objectType"))
                .containsExactly("EVENT_PAYLOAD_DESCRIPTOR", "REPORT_PAYLOAD_DESCRIPTOR");
    }

    @Test
    void pagesNewestFirst() {
        String program = Clients.program();
        List<String> made = new ArrayList<>();
        IntStream.range(0, 52).forEach(i -> made.add(0, Clients.event(program, "\"priority\": " + i)));
        String list = "/events?programID=" + program;

        assertThat(north.ids(list)).isEqualTo(made.subList(0, 50));
        assertThat(north.ids(list + "&skip=49&limit=2&vendor=x")).isEqualTo(made.subList(49, 51));
        assertThat(north.ids(list + "&limit=0")).isEmpty();
        assertThat(north.ids(list + "&skip=2147483647")).isEmpty();
        Stream.of("limit=51", "limit=-1", "skip=x", "skip=2147483648", "active=1", "targets=", "targets=%00")
                .forEach(query -> assertThat(refusal(400, north.get(list + "&" + query)))
                        .startsWith(query.substring(0, query.indexOf('='))));
    }

    @Test
    void matchesEveryFilter() {
        String program = Clients.program();
        String event = Clients.event(program, "\"eventName\": \"x\"");
        String first = north.create("/reports", report(event, "a"));
        String second = north.create("/reports", report(event, "b"));
        north.create("/reports", report("metering", "a"));
        String ven = north.create("/vens", Map.of("venName", "plant"));
        String pump = north.create("/resources", Clients.resource(ven, "pump", "[]"));
        String fan = north.create("/resources", Clients.resource(ven, "fan", "[]"));
        String otherPump = north.create("/resources", Clients.resource(Clients.ven(north), "pump", "[]"));

        assertThat(north.ids("/reports?eventID=" + event + "&clientName=a")).containsExactly(first);
        assertThat(north.ids("/vens?venName=plant")).containsExactly(ven);
        assertThat(north.ids("/resources?venID=" + ven)).containsExactly(fan, pump);
        assertThat(north.ids("/resources?resourceName=pump")).containsExactly(otherPump, pump);
        assertThat(refusal(409, OPERATOR.delete("/programs/" + program))).contains("still has events");
        OPERATOR.delete("/events/" + event).expect(200);
        assertThat(north.ids("/reports?programID=" + program)).containsExactly(second, first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-01-01T00:00:00Z | PT1H   | PT0S   | false
            2999-01-01T00:00:00Z | PT1H   | PT0S   | true
            2020-01-01T00:00:00Z | PT1H   | P9999Y | true
            2020-01-01T00:00:00Z | P9999Y | P1M    | false
            0001-01-01           | P9999Y | PT0S   | true
            0001-01-01T00:00:00  | PT1H   | PT0S   | true
            0001-01-01           | PT0S   | PT0S   | false
            """)
    void leavesOutEventsThatHaveTranspired(String start, String each, String whole, boolean active) {
        String program = Clients.program();
        Clients.event(program, """
                "duration": "%s", "intervalPeriod": {"start": "%s", "duration": "%s"},
                "intervals": [{"id": 0, "payloads": []}, {"id": 1, "payloads": []}]""".formatted(whole, start, each));

        assertThat(north.ids("/events?active=true&programID=" + program)).hasSize(active ? 1 : 0);
        assertThat(north.ids("/events?active=false&programID=" + program)).hasSize(1);
    }

    @Test
    void keepsNamesUnique() {
        Map<String, String> program = Map.of("programName", Clients.unique("tariff"));
        OPERATOR.create("/programs", program);
        String ven = north.create("/vens", Map.of("venName", "plant"));
        north.create("/resources", Clients.resource(ven, "pump", "[]"));

        assertThat(refusal(409, OPERATOR.post("/programs", program))).startsWith("programName");
        refusal(409, OPERATOR.put("/programs/" + Clients.program(), program));
        assertThat(refusal(409, north.post("/vens", Map.of("venName", "plant"))))
                .startsWith("venName");
        refusal(409, north.post("/resources", Clients.resource(ven, "pump", "[]")));
        Clients.aggregator().create("/vens", Map.of("venName", "plant"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /programs | {}                                                              | programName: this field is required
            /programs | {"programName": ""}                                             | programName: must have 1 to 128
            /programs | {"programName": "p", "targets": ["a", ""]}                      | targets[1]: must have 1 to 128
            /programs | {"programName": "p", "programDescriptions": [{"URL": "terms"}]} | programDescriptions[0]: URL "terms"
            /programs | {"programName": "p", "attributes": [{"type": "A", "values": [null]}]}     | attributes[0]: the value "null"
            /programs | {"programName": "p", "attributes": [{"type": "A", "values": [1e99999]}]}  | attributes[0]: the value "1E+99999"
            /programs | {"programName": "p", "attributes": [{"type": "A", "values": [{"x": 1}]}]} | a point with x and y
            /programs | {"programName": "p", "payloadDescriptors": [{"payloadType": "A", "objectType": "B"}]} | objectType "B"
            /programs | {"programName": "p"                                             | not valid JSON
            /events   | {"programID": "none"}                                           | there is no program "none"
            /events   | {"programID": "p", "priority": -1}                              | priority: -1
            /events   | {"programID": "p", "duration": "1h"}                            | duration "1h" is not an ISO 8601
            /events   | {"programID": "p", "intervalPeriod": {"start": "2025-07-18T14:00:00"}}  | intervalPeriod: start "2025-07-18T14:00:00" is not a time with an offset
            /events   | {"programID": "p", "intervalPeriod": {"start": "2025-02-30T14:00:00Z"}} | intervalPeriod: start "2025-02-30
            /events   | {"programID": "p", "intervals": [{"id": "0", "payloads": []}]}  | intervals[0].id: "0" is not a whole number
            /events   | {"programID": "p", "intervals": [{"id": 0, "payloads": [{"type": "DISPATCH_SETPOINT", "values": [-1]}]}]} | intervals[0]: DISPATCH_SETPOINT "-1" is not allowed
            /vens     | {"objectType": "BL_VEN_REQUEST", "venName": "v"}                | clientID: an operator must say
            """)
    void namesWhatIsWrong(String path, String body, String detail) {
        assertThat(refusal(400, OPERATOR.post(path, body))).contains(detail);
    }

    @Test
    void boundsTheSizeOfAnObject() {
        assertThat(refusal(413, north.post("/reports", report("metering", "a").put("reportName", "x".repeat(3 << 20)))))
                .contains("2 MB");
    }

    @Test
    void readsABodyThatCurlLabelsAsAFormAndHonoursAnIdempotencyKey() {
        var curl = new Vtn(north.api()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .with("Idempotency-Key", "once"));

        assertThat(curl.create("/reports", report("metering", "a&b=c")))
                .isEqualTo(curl.create("/reports", report("metering", "a&b=c")));
    }

    @Test
    void saysThatNothingIsPushed() {
        assertThat(north.get("/notifiers").expect(200).toString()).isEqualTo("{\"WEBHOOK\":false}");
        Stream.of(
                        north.get("/subscriptions"),
                        north.post("/subscriptions", "{}"),
                        north.get("/subscriptions/1"),
                        north.put("/subscriptions/1", "{}"),
                        north.delete("/subscriptions/1"))
                .forEach(reply -> assertThat(refusal(403, reply)).contains("not offered; poll"));
        assertThat(refusal(404, north.get("/notifiers/mqtt/topics/events"))).contains("not offered; poll");
    }

    @Test
    void theValidatorCatchesAnAnswerThatBreaksTheSchema() {
        Reply good = north.get("/events/metering");
        var bad = new Reply(200, good.headers(), good.text().replaceFirst("\\d{4}-\\d\\d-\\d\\dT", ""));

        assertThatThrownBy(() -> OpenAdrSchemas.get().check("GET", "/events/metering", bad))
                .hasMessageContaining("date-time");
    }

    private static ObjectNode report(String event, String clientName) {
        ObjectNode report = Api.JSON.createObjectNode().put("eventID", event).put("clientName", clientName);
        report.putArray("resources");
        return report;
    }
}
