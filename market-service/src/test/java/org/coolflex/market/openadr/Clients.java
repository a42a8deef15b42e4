package org.coolflex.market.openadr;

import java.util.Map;
import java.util.UUID;
import org.coolflex.market.Running;
import org.coolflex.testing.Vtn;
import tools.jackson.databind.JsonNode;

/** Clients of the shared market service, and the messages that several tests send. */
final class Clients {
    static final Vtn OPERATOR = new Vtn(Running.MARKET.as("utility", "operator"));
    static final String SITE = """
            [{"type": "REDUCE_KW", "values": [200]}, {"type": "PRICE_PER_KW", "values": [1.25]},
             {"type": "TIME_ZONE", "values": ["America/New_York"]}]""";

    private Clients() {}

    static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID();
    }

    static Vtn aggregator() {
        return new Vtn(Running.MARKET.newAggregator());
    }

    static String program() {
        return OPERATOR.create("/programs", Map.of("programName", unique("program")));
    }

    /** An event in a program, with further fields written as JSON. */
    static String event(String program, String fields) {
        return OPERATOR.create("/events", "{\"programID\": \"%s\", %s}".formatted(program, fields));
    }

    static String ven(Vtn client) {
        return client.create("/vens", Map.of("objectType", "VEN_VEN_REQUEST", "venName", unique("ven")));
    }

    static String resource(String ven, String name, String attributes) {
        return """
                {"objectType": "VEN_RESOURCE_REQUEST", "venID": "%s", "resourceName": "%s", "attributes": %s}""".formatted(ven, name, attributes);
    }

    /** What {@code /api/v1} lists as the client's enrolled resources. */
    static JsonNode enrolled(Vtn client) {
        return client.api().get("/resources").expect(200).path("items");
    }
}
