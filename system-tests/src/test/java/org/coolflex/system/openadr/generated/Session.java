package org.coolflex.system.openadr.generated;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.coolflex.testing.Api;
import org.coolflex.testing.OpenAdrSchemas;
import org.coolflex.testing.Reply;
import org.coolflex.testing.Vtn;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AuthApi;
import tools.jackson.databind.JsonNode;

/** A signed-in generated client. It calls the gateway through a relay that holds each answer to the specification. */
final class Session implements AutoCloseable {
    private static final List<String> RELAYED = List.of("Authorization", "Content-Type", "Accept");
    private static final int BROKEN = 599;

    private final HttpServer relay;
    private final ApiClient client = new ApiClient();

    /** A call of the generated client. */
    interface Call<T> {
        T make() throws ApiException;
    }

    Session(String gateway, JsonNode credentials) {
        try {
            relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        relay.createContext("/", exchange -> forward(gateway, exchange));
        relay.start();
        client.updateBaseUri("http://127.0.0.1:" + relay.getAddress().getPort() + Vtn.ROOT);
        var auth = new AuthApi(client);
        assertThat(call(auth::getAuthServerInfo).getTokenURL()).hasToString(gateway + Vtn.ROOT + "/auth/token");
        String token = call(() -> auth.fetchToken(
                        "client_credentials",
                        credentials.path("clientId").asString(),
                        credentials.path("clientSecret").asString(),
                        null))
                .getAccessToken();
        client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + token));
    }

    static <T> T call(Call<T> call) {
        try {
            return call.make();
        } catch (ApiException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    ApiClient client() {
        return client;
    }

    @Override
    public void close() {
        relay.stop(0);
    }

    private static void forward(String gateway, HttpExchange exchange) throws IOException {
        var api = new Api(
                gateway,
                RELAYED.stream()
                        .filter(exchange.getRequestHeaders()::containsKey)
                        .collect(Collectors.toMap(name -> name, exchange.getRequestHeaders()::getFirst)));
        String method = exchange.getRequestMethod();
        String path = exchange.getRequestURI().toString();
        Reply reply = api.send(
                method,
                path,
                HttpRequest.BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
        try {
            OpenAdrSchemas.get().check(method, path.substring(Vtn.ROOT.length()), reply);
            answer(exchange, reply.status(), reply.text());
        } catch (AssertionError e) {
            answer(exchange, BROKEN, e.getMessage());
        }
    }

    private static void answer(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
