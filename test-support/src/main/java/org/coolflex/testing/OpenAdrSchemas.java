package org.coolflex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Holds answers to the OpenADR Alliance's description of OpenADR 3.1.0, and events to its payload types. */
public final class OpenAdrSchemas {
    private static final String DESCRIPTION = "openadr-3.1.0.yaml";
    private static final String EVENT_PAYLOADS = "openadr-event-payloads.yaml";

    /** Refusals that the description does not list for every route that can need them. Each must still be its problem. */
    private static final Set<Integer> ANYWHERE = Set.of(401, 404, 405, 409, 413, 429, 503);

    private static @Nullable OpenAdrSchemas loaded;

    private final JsonNode description = read(DESCRIPTION);
    private final JsonNode payloads = read(EVENT_PAYLOADS).path("definitions");
    private final SchemaRegistry registry;

    private OpenAdrSchemas() {
        // No VEN or resource can satisfy the file as published: its objectType must be both the object's and the
        // request's. The object's is the one that OpenADR's text prescribes, so the request's gives way.
        requireType("BlVenRequest", "VEN");
        requireType("BlResourceRequest", "RESOURCE");
        // The validator would look this discriminator's values up as names of schemas, which they are not.
        ((ObjectNode) description.at("/components/schemas/programRequest/properties/payloadDescriptors/items"))
                .remove("discriminator");
        registry = SchemaRegistry.withDialect(
                Dialects.getOpenApi30(),
                builder -> builder.schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build())
                        .schemas(Map.of("urn:openadr", description.toString())));
    }

    /** The schemas, or a skipped test if their files are missing. */
    public static synchronized OpenAdrSchemas get() {
        if (loaded == null) {
            loaded = new OpenAdrSchemas();
        }
        return loaded;
    }

    /** Expects the answer to a request below the VTN's root to be one that the description allows. */
    public void check(String method, String path, Reply reply) {
        assertThat(reply.header("Content-Type")).as("%s", reply.text()).startsWith("application/json");
        JsonNode body = Api.JSON.readTree(reply.text());
        Schema schema = registry.getSchema(SchemaLocation.of("urn:openadr#" + pointer(method, path, reply.status())));
        assertThat(schema.validate(body))
                .as("%s %s answered %s", method, path, reply.text())
                .isEmpty();
    }

    /** Expects each standard payload of an event to hold what its type allows. */
    public void checkPayloads(JsonNode event) {
        event.path("intervals")
                .valueStream()
                .flatMap(interval -> interval.path("payloads").valueStream())
                .forEach(payload -> {
                    if (payloads.get(payload.path("type").asString()) instanceof ObjectNode type) {
                        assertThat(registry.getSchema(type.deepCopy().without("$id"))
                                        .validate(payload.path("values")))
                                .as("%s", payload)
                                .isEmpty();
                    }
                });
    }

    private String pointer(String method, String path, int status) {
        String route = description.path("paths").propertyNames().stream()
                .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/?]+") + "(\\?.*)?"))
                .findFirst()
                .orElse("");
        String response = "/paths/%s/%s/responses/%d"
                .formatted(route.replace("/", "~1"), method.toLowerCase(Locale.ROOT), status);
        JsonNode listed = description.at(response);
        if (listed.isMissingNode()) {
            assertThat(status).as("The status of %s %s", method, path).isIn(ANYWHERE);
            return "/components/schemas/problem";
        }
        return listed.path("$ref").asString("#" + response).substring(1) + "/content/application~1json/schema";
    }

    private void requireType(String request, String objectType) {
        description
                .withObject("/components/schemas/" + request + "/properties/objectType")
                .putArray("enum")
                .add(objectType);
    }

    private static JsonNode read(String file) {
        return YAMLMapper.shared().readTree(SharedData.file(file));
    }
}
