package org.coolflex.sample;

import java.util.Map;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;

/** One organisation's chores. */
record Chores(Api api) {

    String start(String work) {
        return api.post("/chores", Map.of("work", work)).expect(202).path("id").asString();
    }

    JsonNode read(String id) {
        return api.get("/chores/" + id).expect(200);
    }

    String status(String id) {
        return read(id).path("status").asString();
    }

    String outcome(String id) {
        return new Chores(api.with("Prefer", "wait=60")).status(id);
    }
}
