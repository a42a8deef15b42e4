package org.coolflex.platform.client;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.coolflex.platform.Settings;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.TokenAuthority;
import org.springframework.http.MediaType;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;

/** A service's calls back to the gateway: for its keys, for tokens, and for the list of revoked clients. */
@Component
public class GatewayClient implements TokenAuthority {

    /** The header in which a service shows the service secret. */
    public static final String SECRET_HEADER = "Coolflex-Service-Secret";

    private static final String GATEWAY = "gateway";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Settings settings;
    private final Replicas replicas;
    private final Clock clock;
    private final RestClient http = RestClient.builder()
            .requestFactory(HttpClients.withTimeout(TIMEOUT))
            .build();
    private final Map<Caller, ServiceToken> tokens = new ConcurrentHashMap<>();
    private volatile JWKSet keys = new JWKSet();

    /** A short-lived token, and when to ask for the next. */
    public record ServiceToken(String value, Instant renewAt) {}

    GatewayClient(Settings settings, Replicas replicas, Clock clock) {
        this.settings = settings;
        this.replicas = replicas;
        this.clock = clock;
    }

    @Override
    public NimbusJwtDecoder decoder() {
        return NimbusJwtDecoder.withJwkSource((wanted, context) -> select(wanted))
                .build();
    }

    @Override
    public Set<String> revokedClients() {
        return Set.of(call(http::get, "/internal/revoked-clients", String[].class));
    }

    /** A token with the caller's organisation and role that does not depend on the caller's own token. */
    String tokenFor(Caller caller) {
        Caller deputy = new Caller(settings.service() + "-service", caller.organisation(), caller.role());
        ServiceToken token = tokens.get(deputy);
        if (token == null || clock.instant().isAfter(token.renewAt())) {
            token = call(() -> post(deputy), "/internal/tokens", ServiceToken.class);
            tokens.put(deputy, token);
        }
        return token.value();
    }

    /** The keys are fetched only for a token that none of them fits, so checking tokens outlasts the gateway. */
    private List<JWK> select(JWKSelector wanted) throws KeySourceException {
        if (wanted.select(keys).isEmpty()) {
            try {
                keys = JWKSet.parse(call(http::get, "/oauth2/jwks", String.class));
            } catch (ParseException e) {
                throw new KeySourceException("The gateway's keys cannot be read", e);
            }
        }
        return wanted.select(keys);
    }

    private RestClient.RequestHeadersUriSpec<?> post(Object body) {
        var request = http.post();
        request.contentType(MediaType.APPLICATION_JSON).body(Json.MAPPER.writeValueAsBytes(body));
        return request;
    }

    private <T> T call(Supplier<RestClient.RequestHeadersUriSpec<?>> request, String path, Class<T> type) {
        try {
            return replicas.call(
                    GATEWAY,
                    true,
                    gateway -> request.get()
                            .uri(gateway.resolve(path))
                            .header(SECRET_HEADER, settings.serviceSecret())
                            .headers(RequestId::passOn)
                            .retrieve()
                            .requiredBody(type));
        } catch (RestClientException e) {
            throw Problems.unavailable(GATEWAY, e);
        }
    }
}
