package org.coolflex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Calls OpenADR's routes as a client, and holds every answer to the specification. A path is below the VTN's root. */
public record Vtn(Api api) {
    public static final String ROOT = "/openadr3/3.1.0";

    public Reply get(String path) {
        return checked("GET", path, api.get(ROOT + path));
    }

    public Reply post(String path, Object body) {
        return checked("POST", path, api.post(ROOT + path, body));
    }

    public Reply put(String path, Object body) {
        return checked("PUT", path, api.put(ROOT + path, body));
    }

    public Reply delete(String path) {
        return checked("DELETE", path, api.delete(ROOT + path));
    }

    /** Posts, expects 201, and returns the new id. */
    public String create(String path, Object body) {
        return post(path, body).expect(201).path("id").asString();
    }

    /** The ids on a page. */
    public List<String> ids(String path) {
        return get(path)
                .expect(200)
                .valueStream()
                .map(object -> object.path("id").asString())
                .toList();
    }

    /** Expects a problem with the status, and returns its detail. */
    public static String refusal(int status, Reply reply) {
        JsonNode problem = reply.expect(status);
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        return problem.path("detail").asString();
    }

    private static Reply checked(String method, String path, Reply reply) {
        OpenAdrSchemas.get().check(method, path, reply);
        return reply;
    }
}
