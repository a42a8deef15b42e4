package org.coolflex.gateway.token;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.gateway.client.Client;
import org.coolflex.gateway.client.ClientRepository;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.security.Caller;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Hands a session from a program to a browser, without the client's secret. */
@Tag(name = "Clients", description = "Credentials, each with an organisation and a role")
@RestController
class SignInController {
    private final SignInCodes codes;
    private final ClientRepository clients;
    private final Tokens tokens;
    private final Clock clock;

    SignInController(SignInCodes codes, ClientRepository clients, Tokens tokens, Clock clock) {
        this.codes = codes;
        this.clients = clients;
        this.tokens = tokens;
        this.clock = clock;
    }

    /** The new token ends with the one that asked, or a stolen token could renew itself for ever. */
    @Operation(
            summary = "Make a one-time code that signs a browser in to the console as the caller",
            description =
                    "The code lasts ten minutes. `POST /oauth2/sign-in` with the form field `code` trades it for a"
                            + " token, which expires when the caller's does.")
    @PostMapping("/api/v1/sign-in-codes")
    SignInCodes.SignInCode issue(@AuthenticationPrincipal Jwt token) {
        return codes.issue(new SignInCodes.Grant(
                UUID.fromString(Caller.current().clientId()), Objects.requireNonNull(token.getExpiresAt())));
    }

    @PostMapping("/oauth2/sign-in")
    ResponseEntity<Map<String, Object>> redeem(@RequestParam String code) {
        SignInCodes.Grant grant = codes.redeem(code).orElseThrow(SignInController::refusal);
        Client client = clients.findActive(grant.clientId()).orElseThrow(SignInController::refusal);
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(Map.of(
                        "access_token", tokens.sign(client.asCaller(), grant.tokenExpiresAt()),
                        "token_type", "Bearer",
                        "expires_in",
                                Duration.between(clock.instant(), grant.tokenExpiresAt())
                                        .toSeconds()));
    }

    private static InvalidInputException refusal() {
        return new InvalidInputException(
                "code: it has been used, has expired or was never issued; make another, or sign in with the client's id and secret");
    }
}
