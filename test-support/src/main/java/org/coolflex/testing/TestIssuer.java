package org.coolflex.testing;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** Plays the gateway's part for a service that is tested alone: it serves keys and signs tokens. */
public final class TestIssuer {
    private final RSAKey key;
    private final HttpServer server;
    private final Set<String> revoked = ConcurrentHashMap.newKeySet();
    private final Set<String> dying = ConcurrentHashMap.newKeySet();

    public TestIssuer() {
        try {
            key = new RSAKeyGenerator(2048).keyID("test").generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (JOSEException | IOException e) {
            throw new IllegalStateException(e);
        }
        serve("/oauth2/jwks", request -> new JWKSet(key).toJSONObject());
        serve("/internal/revoked-clients", request -> revoked);
        serve(
                "/internal/tokens",
                request -> Map.of(
                        "value",
                                token(
                                        request.path("clientId").asString(),
                                        request.path("organisation").asString(),
                                        request.path("role").asString(),
                                        Duration.ofHours(1)),
                        "renewAt", Instant.now().plusSeconds(60)));
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void revoke(String clientId) {
        revoked.add(clientId);
    }

    /** A signed token; a negative lifetime gives one that has expired. */
    public String token(String clientId, String organisation, String role, Duration lifetime) {
        Map<String, Object> claims = Map.of(
                "sub",
                clientId,
                "organisation",
                organisation,
                "role",
                role,
                "exp",
                Instant.now().plus(lifetime).getEpochSecond());
        var token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), new Payload(claims));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** Answers a path with JSON, which also lets a test stand in for a service that its own one calls. */
    public void serve(String path, Function<JsonNode, Object> answer) {
        server.createContext(path, exchange -> {
            byte[] body = Api.JSON.writeValueAsBytes(answer.apply(Api.JSON.readTree(exchange.getRequestBody())));
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body, 0, dying.contains(path) ? 1 : body.length);
            exchange.getResponseBody().flush();
            exchange.close();
        });
    }

    /** Runs a test during which the path's answers break off after their first byte, as a killed process's would. */
    public void whileDying(String path, Runnable test) {
        dying.add(path);
        try {
            test.run();
        } finally {
            dying.remove(path);
        }
    }
}
