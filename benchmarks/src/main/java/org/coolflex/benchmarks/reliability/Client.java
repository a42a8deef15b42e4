package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/**
 * A well-behaved client of one organisation: it repeats a request, with the same idempotency key, for as long as it
 * gets no answer or a 503. It remembers everything that it was told has been created.
 */
final class Client {

    private static final Duration PAUSE = Duration.ofMillis(400);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Api api;
    private final Map<String, Set<String>> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger repeats = new AtomicInteger();

    Client(Api api) {
        this.api = api;
    }

    JsonNode get(String path) {
        return insist(() -> api.get(path)).expect(200);
    }

    Reply post(String path, Object body) {
        Api keyed = api.with("Idempotency-Key", UUID.randomUUID().toString());
        Reply reply = insist(() -> keyed.post(path, body));
        if (reply.status() == 201 || reply.status() == 202) {
            acknowledged
                    .computeIfAbsent(path.replaceFirst("\\?.*", ""), first -> ConcurrentHashMap.newKeySet())
                    .add(id(reply.expect(reply.status())));
        }
        return reply;
    }

    String create(String path, Object body) {
        return id(post(path, body).expect(201));
    }

    /** Reads a resource until it is as wanted. */
    JsonNode await(String path, Predicate<JsonNode> wanted) {
        Instant deadline = Instant.now().plus(PATIENCE);
        JsonNode found = get(path);
        while (!wanted.test(found)) {
            assertThat(Instant.now())
                    .as("Still waiting for %s: %s", path, found)
                    .isBefore(deadline);
            pause(PAUSE);
            found = get(path);
        }
        return found;
    }

    /** The items of every page. */
    List<JsonNode> list(String collection) {
        List<JsonNode> items = new ArrayList<>();
        for (String path = collection + "?limit=500"; !path.isEmpty(); ) {
            JsonNode page = get(path);
            page.path("items").forEach(items::add);
            path = page.path("next").isString() ? page.path("next").asString() : "";
        }
        return items;
    }

    /** Checks that each collection holds what was acknowledged: nothing lost, and nothing made twice. */
    void checkCollections() {
        acknowledged.forEach((collection, ids) -> assertThat(list(collection))
                .as("%s", collection)
                // An event calls an auction and keeps series of its own, which no client asked for.
                .filteredOn(item ->
                        !item.has("eventId") && !item.path("name").asString().contains(EventErrand.OF_EVENT))
                .map(Client::id)
                .containsExactlyInAnyOrderElementsOf(ids));
    }

    int acknowledgements() {
        return acknowledged.values().stream().mapToInt(Set::size).sum();
    }

    int repeats() {
        return repeats.get();
    }

    static String id(JsonNode resource) {
        return resource.path("id").asString();
    }

    static void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }

    private Reply insist(Supplier<Reply> request) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            Object failure;
            try {
                Reply reply = request.get();
                if (reply.status() != 503) {
                    return reply;
                }
                failure = reply.text();
            } catch (UncheckedIOException e) {
                failure = e;
            }
            assertThat(Instant.now()).as("Still no answer: %s", failure).isBefore(deadline);
            repeats.incrementAndGet();
            pause(PAUSE);
        }
    }
}
