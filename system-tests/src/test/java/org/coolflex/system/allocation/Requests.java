package org.coolflex.system.allocation;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Builds requests and reads results. */
final class Requests {

    private Requests() {}

    static Map<String, Object> duckCurve(String districtId, String weatherId, OffsetDateTime day, double kw) {
        return Map.of(
                "districtId",
                districtId,
                "weatherId",
                weatherId,
                "start",
                day,
                "orders",
                List.of(order(day.plusHours(11), "increase", kw), order(day.plusHours(18), "reduce", kw)));
    }

    /** An order of three hours. */
    static Map<String, Object> order(OffsetDateTime start, String direction, double kw) {
        return Map.of("start", start, "end", start.plusHours(3), "direction", direction, "minKw", kw);
    }

    static Map<String, Object> with(Map<String, Object> request, Map<String, Object> changes) {
        Map<String, Object> changed = new HashMap<>(request);
        changed.putAll(changes);
        return changed;
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    static double sum(JsonNode items, String field) {
        return items.valueStream()
                .mapToDouble(item -> item.path(field).asDouble())
                .sum();
    }
}
