package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;

/** An event that a test has posted, with the calls that tests make on it. */
record Call(Api operator, String path) {
    static final OffsetDateTime START = OffsetDateTime.parse("2025-07-18T15:00-05:00");

    /** Generated weather around a time. */
    static String weather(Api operator, OffsetDateTime start) {
        return operator.create(
                "/weather", operator.get("/examples/weather?start=" + start).text());
    }

    /** An hour's reduction, replayed if it is past. Further terms come as names and values. */
    static Map<String, Object> terms(
            Api operator, OffsetDateTime start, int demandKw, List<String> resourceIds, Object... more) {
        Map<String, Object> terms = new HashMap<>(Map.of(
                "start",
                start,
                "end",
                start.plusHours(1),
                "direction",
                "reduce",
                "demandKw",
                demandKw,
                "weatherId",
                weather(operator, start),
                "resourceIds",
                resourceIds));
        terms.put("replay", start.isBefore(OffsetDateTime.now()));
        for (int i = 0; i < more.length; i += 2) {
            terms.put((String) more[i], more[i + 1]);
        }
        return terms;
    }

    static Call post(Api operator, OffsetDateTime start, int demandKw, List<String> resourceIds, Object... more) {
        return new Call(
                operator, "/events/" + operator.create("/events", terms(operator, start, demandKw, resourceIds, more)));
    }

    static JsonNode part(JsonNode event, String name) {
        return event.path("resources")
                .valueStream()
                .filter(part -> part.path("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The event, once it is in the stage. */
    JsonNode reach(String stage) {
        JsonNode event =
                operator.with("Prefer", "wait=90").get(path + "?until=" + stage).expect(200);
        assertThat(event.path("stage").asString()).as("%s", event).isEqualTo(stage);
        return event;
    }

    /** The resource's part, once it has the status. */
    JsonNode awaitPart(String name, String status) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> part(operator.get(path).expect(200), name),
                        part -> part.path("status").asString().equals(status));
    }

    JsonNode order(String deed) {
        return operator.post(path + "/" + deed, "").expect(200);
    }

    String auction() {
        return operator.get(path).expect(200).at("/links/auction").asString();
    }
}
