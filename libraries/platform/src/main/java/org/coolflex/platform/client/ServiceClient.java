package org.coolflex.platform.client;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Function;
import org.coolflex.platform.job.JobStatus;
import org.coolflex.platform.job.Patience;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Creation;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.JsonNode;

/**
 * Calls another service on a caller's behalf. The other side's refusals are thrown as they came, so that the user
 * reads them. Every call is safe to repeat, and is tried again while the other side is unavailable.
 */
@Component
public class ServiceClient {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final Replicas replicas;
    private final GatewayClient gateway;
    private final RestClient http = RestClient.builder()
            .requestFactory(HttpClients.withTimeout(TIMEOUT))
            .build();
    private final RetryTemplate retries = new RetryTemplate(RetryPolicy.builder()
            .predicate(failure -> failure instanceof ResponseStatusException refusal
                    && refusal.getStatusCode().value() == 503)
            .maxRetries(2)
            .delay(Duration.ofMillis(200))
            .build());

    /** Reads an answer's body as it arrives. */
    @FunctionalInterface
    public interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    ServiceClient(Replicas replicas, GatewayClient gateway) {
        this.replicas = replicas;
        this.gateway = gateway;
    }

    /** Reads JSON from a path below {@code /api/v1}; the values fill its {@code {placeholders}} and are escaped. */
    public <T> T get(String service, Caller caller, Class<T> type, String path, Object... values) {
        return stream(service, caller, body -> Json.MAPPER.readValue(body, type), path, values);
    }

    /** As {@link #get}, for an answer that is large or not JSON. The reader may be called again from the start. */
    public <T> T stream(String service, Caller caller, BodyReader<T> reader, String path, Object... values) {
        return send(service, caller, reader, api -> http.get().uri(api + path, values));
    }

    /**
     * Posts a {@code byte[]} as a file, and anything else as JSON. The key makes a repeat harmless, so derive it from
     * what the call is for.
     */
    public <T> T post(
            String service,
            Caller caller,
            Class<T> type,
            String idempotencyKey,
            Object body,
            String path,
            Object... values) {
        return send(
                service,
                caller,
                answer -> Json.MAPPER.readValue(answer, type),
                api -> http.post()
                        .uri(api + path, values)
                        .header(Creation.KEY_HEADER, idempotencyKey)
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(body instanceof byte[] file ? file : Json.MAPPER.writeValueAsBytes(body)));
    }

    /** Returns the answer's body, which is usually empty. */
    public byte[] delete(String service, Caller caller, String path, Object... values) {
        return send(
                service, caller, InputStream::readAllBytes, api -> http.delete().uri(api + path, values));
    }

    /** Waits for the job at the path to end, and reads its result. A job that failed is thrown as its problem. */
    public <T> T result(String service, Caller caller, Class<T> type, String path, Object... values) {
        JsonNode job;
        do {
            job = send(
                    service,
                    caller,
                    Json.MAPPER::readTree,
                    api -> http.get()
                            .uri(api + path, values)
                            .header(Patience.HEADER, "wait=" + TIMEOUT.toSeconds() / 2));
        } while (!Json.MAPPER.treeToValue(job.path("status"), JobStatus.class).hasEnded());
        if (job.has("result")) {
            return Json.MAPPER.treeToValue(job.get("result"), type);
        }
        throw job.has("error")
                ? new ResponseStatusException(
                        HttpStatusCode.valueOf(job.at("/error/status").asInt()),
                        job.at("/error/detail").asString())
                : Problems.conflict("The " + service + " service's job was cancelled; try again");
    }

    private <T> T send(
            String service,
            Caller caller,
            BodyReader<T> reader,
            Function<String, RestClient.RequestHeadersSpec<?>> request) {
        return retries.invoke(() -> {
            String token = gateway.tokenFor(caller);
            return replicas.call(
                    service,
                    true,
                    replica -> request.apply(replica + "/api/v1")
                            .headers(headers -> headers.setBearerAuth(token))
                            .headers(RequestId::passOn)
                            .exchangeForRequiredValue((sent, answer) -> reader.read(bodyOf(answer))));
        });
    }

    private static InputStream bodyOf(ClientHttpResponse answer) throws IOException {
        if (answer.getStatusCode().isError()) {
            String detail =
                    Json.MAPPER.readTree(answer.getBody()).path("detail").asString(answer.getStatusText());
            throw new ResponseStatusException(answer.getStatusCode(), detail);
        }
        return answer.getBody();
    }
}
