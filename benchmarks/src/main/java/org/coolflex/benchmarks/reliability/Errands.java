package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Uploads and jobs. What each gives amid faults must be what it gave before the first. */
final class Errands {

    private Errands() {}

    static Errand upload(Client client, Map<String, String> files) {
        Map<String, JsonNode> undisturbed = new HashMap<>();
        return () -> {
            List<Runnable> checks = new ArrayList<>();
            files.forEach((path, file) -> {
                String made = client.post(path, file).header("Location");
                JsonNode expected = undisturbed.computeIfAbsent(path, first -> content(client.get(made)));
                checks.add(() ->
                        assertThat(content(client.get(made))).as("%s", made).isEqualTo(expected));
            });
            return () -> checks.forEach(Runnable::run);
        };
    }

    static Errand job(Client client, String collection, String request) {
        var undisturbed = new AtomicReference<JsonNode>();
        return () -> {
            String path = collection + "/"
                    + Client.id(client.post(collection, request).expect(202));
            JsonNode ended = client.await(path, job -> job.has("endedAt"));
            assertThat(ended.has("result"))
                    .as("%s: %s", path, ended.path("error"))
                    .isTrue();
            undisturbed.compareAndSet(null, ended.path("result"));
            return () ->
                    assertThat(client.get(path).path("result")).as("%s", path).isEqualTo(undisturbed.get());
        };
    }

    private static JsonNode content(JsonNode upload) {
        return ((ObjectNode) upload).without(List.of("id", "createdAt"));
    }
}
