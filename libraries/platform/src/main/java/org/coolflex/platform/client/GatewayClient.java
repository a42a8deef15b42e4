package org.coolflex.platform.client;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coolflex.platform.Settings;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.TokenAuthority;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** A service's calls back to the gateway: for its keys, for tokens, and for the list of revoked clients. */
@Component
public class GatewayClient implements TokenAuthority {
    /** The header in which a service shows the service secret. */
    public static final String SECRET_HEADER = "Coolflex-Service-Secret";

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Settings settings;
    private final Clock clock;
    private final RestClient http = RestClient.builder()
            .requestFactory(HttpClients.withTimeout(TIMEOUT))
            .build();
    private final Map<Caller, ServiceToken> tokens = new ConcurrentHashMap<>();

    /** A short-lived token, and when to ask for the next. */
    public record ServiceToken(String value, Instant renewAt) {}

    GatewayClient(Settings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public NimbusJwtDecoder decoder() {
        return NimbusJwtDecoder.withJwkSetUri(settings.url("gateway") + "/oauth2/jwks")
                .build();
    }

    @Override
    public Set<String> revokedClients() {
        return Set.of(call(http.method(HttpMethod.GET), "/internal/revoked-clients", String[].class));
    }

    /** A token with the caller's organisation and role that does not depend on the caller's own token. */
    String tokenFor(Caller caller) {
        Caller deputy = new Caller(settings.service() + "-service", caller.organisation(), caller.role());
        ServiceToken token = tokens.get(deputy);
        if (token == null || clock.instant().isAfter(token.renewAt())) {
            var request = http.post();
            request.contentType(MediaType.APPLICATION_JSON).body(Json.MAPPER.writeValueAsBytes(deputy));
            token = call(request, "/internal/tokens", ServiceToken.class);
            tokens.put(deputy, token);
        }
        return token.value();
    }

    private <T> T call(RestClient.RequestBodyUriSpec request, String path, Class<T> type) {
        return request.uri(settings.url("gateway").resolve(path))
                .header(SECRET_HEADER, settings.serviceSecret())
                .retrieve()
                .requiredBody(type);
    }
}
