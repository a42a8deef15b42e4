package org.coolflex.system.release;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedParameter;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds, with openapi-diff, what would break a client that was written against an earlier description. */
final class BreakingChanges {
    private static final OpenApiDiffOptions RULES = OpenApiDiffOptions.builder()
            // Generated clients name their methods after these.
            .configProperty("incompatible.operation.id.changed", "true")
            // Answers may gain values, as they may gain fields.
            .configProperty("incompatible.response.enum.increased", "false")
            .configProperty("incompatible.response.max.length.increased", "false")
            .build();

    private BreakingChanges() {}

    static List<String> between(JsonNode earlier, JsonNode later) {
        ChangedOpenApi diff = OpenApiCompare.fromSpecifications(read(earlier), read(later), RULES);
        List<String> found = new ArrayList<>();
        diff.getMissingEndpoints().forEach(gone -> found.add(gone.getMethod() + " " + gone.getPathUrl() + " is gone"));
        for (ChangedOperation route : diff.getChangedOperations()) {
            collect(route.getHttpMethod() + " " + route.getPathUrl() + " ", route, found);
        }
        return found;
    }

    /**
     * The library forgives the loss of an optional field. Here that is a break too, since a request with an unknown
     * field is refused.
     */
    private static void collect(String place, Changed change, List<String> found) {
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(field -> found.add(place + "/" + field + " is gone"));
            schema.getChangedProperties().forEach((field, inner) -> collect(place + "/" + field, inner, found));
        }
        String within = change instanceof ChangedParameter parameter ? place + "?" + parameter.getName() : place;
        if (change instanceof ComposedChanged whole) {
            if (whole.isCoreChanged().isIncompatible()) {
                found.add(within + describe(change));
            }
            whole.getChangedElements().stream()
                    .filter(part -> part != null && !isProperty(part, whole))
                    .forEach(part -> collect(within, part, found));
        } else if (change.isIncompatible()) {
            found.add(place + describe(change));
        }
    }

    private static boolean isProperty(Changed part, Changed whole) {
        return whole instanceof ChangedSchema schema
                && schema.getChangedProperties().values().stream().anyMatch(property -> property == part);
    }

    private static String describe(Changed change) {
        boolean retyped = change instanceof ChangedSchema schema && schema.isChangedType();
        return " has changed: "
                + (retyped ? "Type" : change.getClass().getSimpleName().replace("Changed", ""));
    }

    /** The library overlooks types and bounds as OpenAPI 3.1 writes them, so they are put as 3.0 does. */
    private static OpenAPI read(JsonNode description) {
        ObjectNode copy = (ObjectNode) description.deepCopy();
        downgrade(copy);
        return new OpenAPIV3Parser()
                .readContents(copy.put("openapi", "3.0.3").toString())
                .getOpenAPI();
    }

    private static void downgrade(JsonNode node) {
        if (node instanceof ObjectNode schema) {
            if (schema.path("type").isArray()) {
                schema.put("nullable", true).set("type", schema.at("/type/0"));
            }
            Map.of("exclusiveMinimum", "minimum", "exclusiveMaximum", "maximum").forEach((exclusive, bound) -> {
                if (schema.path(exclusive).isNumber()) {
                    schema.set(bound, schema.get(exclusive)).put(exclusive, true);
                }
                if (schema.path(bound).isNumber()) {
                    // It also takes 1.0 for another bound than 1.
                    schema.put(bound, schema.get(bound).doubleValue());
                }
            });
        }
        node.forEach(BreakingChanges::downgrade);
    }
}
