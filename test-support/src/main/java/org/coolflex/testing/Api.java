package org.coolflex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the API as any client would. A path is below {@code /api/v1} unless it is one of the few beside it. */
public record Api(String url, Map<String, String> headers) {
    public static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern FROM_ROOT =
            Pattern.compile("/(api/|oauth2/|openadr3/|v3/|actuator/|internal/|swagger-ui).*");

    public static Api at(String url) {
        return new Api(url, Map.of());
    }

    /** The same client, sending one more header. */
    public Api with(String header, String value) {
        var all = new HashMap<>(headers);
        all.put(header, value);
        return new Api(url, all);
    }

    public Api bearer(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** Trades client credentials for a token at the gateway. */
    public Api signIn(String clientId, String clientSecret) {
        String form = "grant_type=client_credentials&client_id=" + clientId + "&client_secret=" + clientSecret;
        return bearer(at(url).with("Content-Type", "application/x-www-form-urlencoded")
                .post("/oauth2/token", form)
                .expect(200)
                .path("access_token")
                .asString());
    }

    /** As an operator at the gateway, makes a client and signs in as it. */
    public Api newClient(String organisation, String role) {
        JsonNode client = post("/clients", Map.of("name", role, "organisation", organisation, "role", role))
                .expect(201);
        return signIn(
                client.path("clientId").asString(), client.path("clientSecret").asString());
    }

    public Reply get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    /** Sends a {@code String}, {@code byte[]} or {@code Path} as it is, and anything else as JSON. */
    public Reply post(String path, Object body) {
        return send("POST", path, publisher(body));
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, publisher(body));
    }

    public Reply delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    /** Posts, expects 201, and returns the new id. */
    public String create(String path, Object body) {
        return post(path, body).expect(201).path("id").asString();
    }

    /** Runs a job, expects it to succeed, and returns the whole job. */
    public JsonNode run(String path, Object request) {
        JsonNode job = with("Prefer", "wait=300").post(path, request).expect(202);
        assertThat(job.path("status").asString()).as("%s", job.path("error")).isEqualTo("succeeded");
        return job;
    }

    /** A download too large to hold. */
    public InputStream stream(String path) {
        var response = exchange("GET", path, BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    public Reply send(String method, String path, BodyPublisher body) {
        var response = exchange(method, path, body, HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    private <T> HttpResponse<T> exchange(
            String method, String path, BodyPublisher body, HttpResponse.BodyHandler<T> handler) {
        var request = HttpRequest.newBuilder(
                        URI.create(url + (FROM_ROOT.matcher(path).matches() ? "" : "/api/v1") + path))
                .timeout(Duration.ofMinutes(6))
                .method(method, body);
        headers.forEach(request::header);
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static BodyPublisher publisher(Object body) {
        if (body instanceof Path file) {
            try {
                return BodyPublishers.ofFile(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (body instanceof byte[] bytes) {
            return BodyPublishers.ofByteArray(bytes);
        }
        return BodyPublishers.ofString(body instanceof String text ? text : JSON.writeValueAsString(body));
    }
}
