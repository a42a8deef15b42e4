package org.coolflex.gateway.token;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.coolflex.platform.Settings;
import org.coolflex.platform.client.GatewayClient;
import org.coolflex.platform.security.Caller;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** What the services ask of the gateway. Each call must show the service secret. */
@RestController
@RequestMapping("/internal")
class ServiceCallbacks {
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Authority authority;
    private final Tokens tokens;
    private final byte[] serviceSecret;
    private final Clock clock;

    ServiceCallbacks(Authority authority, Tokens tokens, Settings settings, Clock clock) {
        this.authority = authority;
        this.tokens = tokens;
        this.serviceSecret = settings.serviceSecret().getBytes(StandardCharsets.UTF_8);
        this.clock = clock;
    }

    /** Spring calls this before every route of the class. */
    @ModelAttribute
    void authenticate(@RequestHeader(name = GatewayClient.SECRET_HEADER, defaultValue = "") String shown) {
        if (!MessageDigest.isEqual(shown.getBytes(StandardCharsets.UTF_8), serviceSecret)) {
            throw new ResponseStatusException(HttpStatus.UNAUTHORIZED, "This route is for Coolflex's own services");
        }
    }

    @GetMapping("/revoked-clients")
    Set<String> revokedClients() {
        return authority.revokedClients();
    }

    @PostMapping("/tokens")
    GatewayClient.ServiceToken issue(@RequestBody Caller deputy) {
        Instant now = clock.instant();
        return new GatewayClient.ServiceToken(tokens.sign(deputy, now.plus(LIFETIME)), now.plus(LIFETIME.dividedBy(2)));
    }
}
