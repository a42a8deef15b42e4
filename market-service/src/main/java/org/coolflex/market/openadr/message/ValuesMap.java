package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.coolflex.platform.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A payload or an attribute: a type, and its numbers, texts, booleans or points. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record ValuesMap(@Name String type, List<JsonNode> values) {
    private static final int WIDEST_EXPONENT = 400;

    public ValuesMap {
        values = values.stream().map(ValuesMap::checked).toList();
    }

    public static ValuesMap of(String type, Object value) {
        return new ValuesMap(type, List.of(Json.MAPPER.<JsonNode>valueToTree(value)));
    }

    private static JsonNode checked(JsonNode value) {
        if (value.isString() || value.isBoolean() || isNumber(value)) {
            return value;
        }
        if (value instanceof ObjectNode point && isNumber(point.path("x")) && isNumber(point.path("y"))) {
            return point.retain("x", "y");
        }
        throw Fields.refusal(
                "the value",
                value.isNumber() ? value.numberValue() : value,
                "is not allowed; give a number of ordinary size, text, true, false, or a point with x and y");
    }

    private static boolean isNumber(JsonNode value) {
        return value.isNumber() && Math.abs((long) value.decimalValue().scale()) <= WIDEST_EXPONENT;
    }
}
