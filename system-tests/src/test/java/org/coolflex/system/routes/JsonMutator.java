package org.coolflex.system.routes;

import java.util.List;
import java.util.stream.Collectors;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** Changes a request where its schema allows a field, mostly to an extreme value of the right type. */
final class JsonMutator {
    private static final List<String> WRONG_SHAPES =
            List.of("null", "[]", "{}", "[null]", "[[]]", "true", "0", "\"\"", "{\"\\u0000\": 1}");

    private final Mutator mutator;

    JsonMutator(Mutator mutator) {
        this.mutator = mutator;
    }

    String change(String request, JsonNode schema) {
        JsonNode changed = changed(Api.JSON.readTree(request), schema);
        return (mutator.oneIn(3) ? changed(changed, schema) : changed).toString();
    }

    private JsonNode changed(JsonNode value, JsonNode reference) {
        JsonNode schema = resolved(reference);
        if (mutator.oneIn(30)) {
            return raw(mutator.any(WRONG_SHAPES));
        }
        JsonNode present = value.isMissingNode() ? sample(reference) : value;
        if (present instanceof ObjectNode object) {
            List<String> names =
                    List.copyOf((schema.has("properties") ? schema.path("properties") : object).propertyNames());
            String name = mutator.any(names.isEmpty() ? Mutator.WORDS : names);
            return object.set(
                    name,
                    changed(
                            object.path(name),
                            schema.path("properties").has(name)
                                    ? schema.path("properties").path(name)
                                    : schema.path("additionalProperties")));
        }
        if (present instanceof ArrayNode array) {
            return array.isEmpty() || mutator.oneIn(4)
                    ? array.add(changed(array.path(0).deepCopy(), schema.path("items")))
                    : array.set(0, changed(array.path(0), schema.path("items")));
        }
        return extreme(schema);
    }

    private JsonNode extreme(JsonNode schema) {
        if (schema.has("enum")) {
            return mutator.any(schema.path("enum").valueStream().toList());
        }
        return switch (schema.path("type").asString("")) {
            case "boolean" -> raw(String.valueOf(mutator.oneIn(2)));
            case "number", "integer" -> raw(mutator.any(Mutator.NUMBERS));
            default ->
                text(mutator.any(
                        schema.path("format").asString("").startsWith("date") ? Mutator.DATES : Mutator.WORDS));
        };
    }

    /** A value for a field that the request leaves out, from the examples of what it requires. */
    private JsonNode sample(JsonNode reference) {
        JsonNode schema = resolved(reference);
        if (schema.has("example")) {
            return schema.path("example").deepCopy();
        }
        if (schema.has("items")) {
            return Api.JSON.createArrayNode().add(sample(schema.path("items")));
        }
        if (!schema.path("type").asString("").equals("object")) {
            return extreme(schema);
        }
        ObjectNode object = Api.JSON.createObjectNode();
        schema.path("required")
                .forEach(name -> object.set(
                        name.asString(), sample(schema.path("properties").path(name.asString()))));
        return object;
    }

    private static JsonNode resolved(JsonNode schema) {
        return schema.has("$ref")
                ? Route.DESCRIPTION.at(schema.path("$ref").asString().substring(1))
                : schema;
    }

    /** Escaped, so that half a character survives the way. */
    private static JsonNode text(String value) {
        return raw(value.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", "\"", "\"")));
    }

    private static JsonNode raw(String json) {
        return Api.JSON.getNodeFactory().rawValueNode(new RawValue(json));
    }
}
