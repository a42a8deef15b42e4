package org.coolflex.system.release;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads all that a client can see, by following the description's routes from each collection to its items. */
record Crawl(Client client, JsonNode description) {
    private static final Pattern LAST_PARAMETER = Pattern.compile("(.*)/\\{\\w+}(.*)");

    List<Exchange> of(String route) {
        List<Exchange> read = new ArrayList<>();
        for (String path : paths(route)) {
            for (String mediaType : description
                    .path("paths")
                    .path(route)
                    .at("/get/responses/200/content")
                    .propertyNames()) {
                client.read(path, mediaType).ifPresent(read::add);
            }
        }
        return read;
    }

    private List<String> paths(String route) {
        Matcher parts = LAST_PARAMETER.matcher(route);
        if (!parts.matches()) {
            return List.of(route);
        }
        List<String> paths = new ArrayList<>();
        for (String collection : paths(parts.group(1))) {
            client.read(collection, "application/json").stream()
                    .flatMap(page -> page.answer().path("items").valueStream())
                    .forEach(
                            item -> paths.add(collection + "/" + item.path("id").asString() + parts.group(2)));
        }
        return paths;
    }
}
