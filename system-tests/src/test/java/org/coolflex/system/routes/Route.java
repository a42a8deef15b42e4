package org.coolflex.system.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * An operation of the OpenAPI description.
 *
 * @param template the path below {@code /api/v1}, with its {@code {variables}}
 * @param ownUrl where the process that serves it listens
 */
record Route(String method, String template, JsonNode operation, String ownUrl) {
    static final JsonNode DESCRIPTION = describedAt(Running.STACK.url());
    static final List<Route> ALL = list();

    static Optional<Route> find(String method, String template) {
        return ALL.stream()
                .filter(route -> route.toString().equals(method + " " + template))
                .findFirst();
    }

    boolean isUpload() {
        return operation.at("/requestBody/content").has("application/octet-stream");
    }

    /** The {@code schema} and {@code example} of its JSON body, if it takes one. */
    JsonNode jsonBody() {
        return operation.at("/requestBody/content").path("application/json");
    }

    @Override
    public String toString() {
        return method + " " + template;
    }

    private static List<Route> list() {
        Map<String, String> ownUrls = new HashMap<>();
        for (JsonNode process : Api.JSON.readTree(Running.STACK.succeed("status", "--json"))) {
            if (process.path("name").asString().endsWith("-service")) {
                String url = "http://127.0.0.1:" + process.path("port");
                describedAt(url).path("paths").propertyNames().forEach(path -> ownUrls.put(path, url));
            }
        }
        List<Route> routes = new ArrayList<>();
        DESCRIPTION
                .path("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> routes.add(new Route(
                        method.toUpperCase(Locale.ROOT),
                        path.replaceFirst("^/api/v1", ""),
                        operation,
                        ownUrls.getOrDefault(path, Running.STACK.url())))));
        return routes;
    }

    private static JsonNode describedAt(String url) {
        return Api.at(url).get("/v3/api-docs").expect(200);
    }
}
