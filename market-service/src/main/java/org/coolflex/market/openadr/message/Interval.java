package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A span of an event or report, and the values that hold in it. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Interval(int id, @Nullable IntervalPeriod intervalPeriod, List<ValuesMap> payloads) {
    /** The values of its payloads of one type. */
    public List<JsonNode> values(String type) {
        return payloads.stream()
                .filter(payload -> payload.type().equals(type))
                .flatMap(payload -> payload.values().stream())
                .toList();
    }
}
