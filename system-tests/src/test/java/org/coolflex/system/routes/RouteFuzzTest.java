package org.coolflex.system.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Sends every route damaged bodies, queries and headers. Neither its answer nor the job that it starts may be a 5xx. */
class RouteFuzzTest {
    private static final int BODIES = 12 * Mutator.TIMES;
    private static final int OTHERS = 3 * Mutator.TIMES;
    private static final List<String> HEADERS = List.of(
            "Prefer",
            "Accept",
            "Content-Type",
            "Content-Encoding",
            "Idempotency-Key",
            "Accept-Language",
            "Range",
            "X-Request-Id");
    private static final List<String> HEADER_VALUES = List.of(
            "wait=0, respond-async",
            "text/csv;q=0.5, application/geo+json",
            "application/json;charset=utf-8",
            "multipart/form-data; boundary=a",
            "*/*",
            "application/x-www-form-urlencoded",
            "bytes=0-5");

    private static final Estate ESTATE = new Estate();

    private final List<String> faults = new ArrayList<>();

    static List<Route> routes() {
        return Route.ALL.stream()
                .filter(route ->
                        !route.method().equals("DELETE") && !route.template().endsWith("/cancel"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void neverFails(Route route) {
        Api client = AccessTable.isForOperators(route) ? ESTATE.operator : ESTATE.owner;
        var mutator = new Mutator(route);
        Call sound = ESTATE.call(route);
        for (int i = 0; i < BODIES && sound.body().length > 0; i++) {
            if (check(sound.withBody(body(route, sound.text(), mutator)), client.with("Prefer", "wait=2"))) {
                // A settlement, a step or a tick is taken once, so the same resource would only answer 409 from now on.
                ESTATE.forget(sound);
                sound = ESTATE.call(route);
            }
        }
        List<String> names = route.operation()
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("in").asString().equals("query"))
                .map(parameter -> parameter.path("name").asString())
                .toList();
        for (int i = 0; i < OTHERS * Math.min(4, names.size()); i++) {
            check(withParameter(sound, mutator.any(names), mutator.anyValue()), client);
        }
        for (int i = 0; i < OTHERS; i++) {
            String value = mutator.damage(mutator.any(HEADER_VALUES)).replaceAll("[^ -~]", "");
            check(sound, client.with(mutator.any(HEADERS), value.substring(0, Math.min(value.length(), 4000))));
        }
        if (!route.method().equals("GET")) {
            ESTATE.forget(sound);
        }
        assertThat(faults).isEmpty();
    }

    private static byte[] body(Route route, String sound, Mutator mutator) {
        if (route.jsonBody().isMissingNode() || mutator.oneIn(6)) {
            return mutator.file(route.isUpload() && route.jsonBody().isObject() ? SampleFiles.BID : sound);
        }
        return new JsonMutator(mutator)
                .change(sound, route.jsonBody().path("schema"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Call withParameter(Call call, String name, String value) {
        String rest = call.path().replaceFirst("\\?" + name + "=.*", "");
        String parameter = name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
        return new Call(call.method(), rest + (rest.contains("?") ? "&" : "?") + parameter, call.body());
    }

    /** Notes any fault, and returns whether the request was accepted. */
    private boolean check(Call call, Api client) {
        Reply reply = call.by(client);
        JsonNode error = reply.status() == 202 ? reply.expect(202).path("error") : Api.JSON.missingNode();
        if (error.path("status").asInt(reply.status()) >= 500) {
            Map<String, String> headers = new HashMap<>(client.headers());
            headers.remove("Authorization");
            faults.add("%n%s %.300s gave %.300s".formatted(call, headers, error.isObject() ? error : reply.text()));
        }
        ESTATE.discardJob(reply);
        return reply.status() < 300;
    }
}
