package org.coolflex.gateway.token;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.openadr.Scope;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoder;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.web.authentication.www.BasicAuthenticationConverter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** OpenADR's token routes: the same clients and tokens as at {@code /oauth2/token}, with OpenADR's scopes. */
@RestController
@RequestMapping(OpenAdr.AUTH)
class OpenAdrTokens {
    private final RegisteredClients clients;
    private final PasswordEncoder secrets;
    private final JwtEncoder encoder;
    private final Clock clock;

    OpenAdrTokens(RegisteredClients clients, PasswordEncoder secrets, JwtEncoder encoder, Clock clock) {
        this.clients = clients;
        this.secrets = secrets;
        this.encoder = encoder;
        this.clock = clock;
    }

    @GetMapping("/server")
    Map<String, String> server() {
        return Map.of(
                "tokenURL",
                ServletUriComponentsBuilder.fromCurrentContextPath()
                        .path(OpenAdr.AUTH + "/token")
                        .toUriString());
    }

    @PostMapping("/token")
    ResponseEntity<Map<String, Object>> token(HttpServletRequest request) {
        String grant = request.getParameter("grant_type");
        if (grant == null || request.getQueryString() != null) {
            return refuse(
                    400, "invalid_request", "POST a form, not JSON or a query, with grant_type=client_credentials");
        }
        if (!grant.equals("client_credentials")) {
            return refuse(400, "unsupported_grant_type", "grant_type: only client_credentials is offered; send that");
        }
        Caller caller = authenticate(request);
        if (caller == null) {
            return refuse(401, "invalid_client", "client_id or client_secret is missing, wrong or revoked; check both");
        }
        String asked = Objects.requireNonNullElse(request.getParameter("scope"), "");
        Set<Scope> all = Scope.of(caller.role());
        Set<Scope> granted = asked.isBlank() ? all : Scope.of(caller.role(), asked);
        if (granted.isEmpty()) {
            return refuse(400, "invalid_scope", "scope: leave it out, or choose from " + Scope.names(all));
        }
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(Map.of(
                        "access_token", sign(caller, granted),
                        "token_type", "Bearer",
                        "expires_in", Authority.TOKEN_LIFETIME.toSeconds(),
                        "scope", Scope.names(granted)));
    }

    private @Nullable Caller authenticate(HttpServletRequest request) {
        Authentication basic;
        try {
            basic = new BasicAuthenticationConverter().convert(request);
        } catch (BadCredentialsException e) {
            return null;
        }
        String id = basic == null ? request.getParameter("client_id") : basic.getName();
        String secret = basic == null ? request.getParameter("client_secret") : String.valueOf(basic.getCredentials());
        RegisteredClient client = id == null ? null : clients.findByClientId(id);
        return client != null && secrets.matches(secret, client.getClientSecret())
                ? RegisteredClients.callerOf(client)
                : null;
    }

    private String sign(Caller caller, Set<Scope> granted) {
        Instant now = clock.instant();
        JwtClaimsSet.Builder claims = JwtClaimsSet.builder()
                .claims(all -> all.putAll(caller.claims()))
                .issuedAt(now)
                .expiresAt(now.plus(Authority.TOKEN_LIFETIME));
        if (!granted.equals(Scope.of(caller.role()))) {
            claims.claim(Scope.CLAIM, Scope.names(granted));
        }
        return encoder.encode(JwtEncoderParameters.from(claims.build())).getTokenValue();
    }

    /** OpenADR describes this answer both as a problem and as OAuth2's error, so it has the fields of both. */
    private static ResponseEntity<Map<String, Object>> refuse(int status, String error, String detail) {
        Problem problem = Problem.of(status, detail);
        return ResponseEntity.status(status)
                .body(Map.of(
                        "type", problem.type(),
                        "title", problem.title(),
                        "status", status,
                        "detail", detail,
                        "error", error,
                        "error_description", detail));
    }
}
