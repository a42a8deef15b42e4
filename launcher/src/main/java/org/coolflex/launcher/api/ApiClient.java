package org.coolflex.launcher.api;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.coolflex.launcher.Failure;
import org.coolflex.launcher.stack.Credentials;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The public API, as the launcher's commands use it. Paths are below {@code /api/v1}. */
public final class ApiClient {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final JsonMapper JSON = JsonMapper.shared();

    private final String url;
    private final String token;

    private ApiClient(String url, String token) {
        this.url = url;
        this.token = token;
    }

    public static ApiClient signIn(Credentials credentials) throws IOException, InterruptedException {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(credentials.clientId(), credentials.clientSecret());
        var request = HttpRequest.newBuilder(URI.create(credentials.url() + "/oauth2/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form));
        return new ApiClient(
                credentials.url(),
                JSON.readTree(send(request)).path("access_token").asString());
    }

    public String url() {
        return url;
    }

    public JsonNode get(String path) throws IOException, InterruptedException {
        return JSON.readTree(download(path));
    }

    public byte[] download(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    public void delete(String path) throws IOException, InterruptedException {
        send(request(path).DELETE());
    }

    /** Posts a {@code byte[]} or a {@code Path} as a file, and anything else as JSON. */
    public JsonNode post(String path, Object body) throws IOException, InterruptedException {
        BodyPublisher content = body instanceof Path file
                ? BodyPublishers.ofFile(file)
                : BodyPublishers.ofByteArray(body instanceof byte[] bytes ? bytes : JSON.writeValueAsBytes(body));
        return JSON.readTree(send(request(path).POST(content)));
    }

    /** Runs a job to its end, printing each stage that it is seen in, and returns the job. */
    public JsonNode run(String collection, Object request) throws IOException, InterruptedException {
        JsonNode job = post(collection, request);
        String shown = "";
        while (Set.of("queued", "running").contains(job.path("status").asString())) {
            String stage = job.path("stage").asString("");
            if (!stage.isEmpty() && !stage.equals(shown)) {
                System.out.printf("  %3.0f%%  %s%n", 100 * job.path("progress").asDouble(), stage);
                shown = stage;
            }
            Thread.sleep(200);
            job = get(collection + "/" + job.path("id").asString());
        }
        if (!job.has("result")) {
            throw new Failure(job.at("/error/detail").asString("The job was cancelled"));
        }
        return job;
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path)).header("Authorization", "Bearer " + token);
    }

    private static byte[] send(HttpRequest.Builder builder) throws IOException, InterruptedException {
        HttpRequest request = builder.timeout(Duration.ofMinutes(10)).build();
        var answer = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() >= 400) {
            JsonNode problem = JSON.readTree(answer.body());
            throw new Failure("%s answered %d: %s"
                    .formatted(
                            request.uri().getPath(),
                            answer.statusCode(),
                            problem.path("detail").asString(problem.toString())));
        }
        return answer.body();
    }
}
