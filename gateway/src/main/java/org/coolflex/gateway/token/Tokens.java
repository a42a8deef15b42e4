package org.coolflex.gateway.token;

import java.time.Clock;
import java.time.Instant;
import org.coolflex.platform.security.Caller;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoder;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.stereotype.Component;

/** Signs the tokens that are not given for a client's secret. */
@Component
class Tokens {
    private final JwtEncoder encoder;
    private final Clock clock;

    Tokens(JwtEncoder encoder, Clock clock) {
        this.encoder = encoder;
        this.clock = clock;
    }

    String sign(Caller caller, Instant expiresAt) {
        JwtClaimsSet claims = JwtClaimsSet.builder()
                .claims(all -> all.putAll(caller.claims()))
                .issuedAt(clock.instant())
                .expiresAt(expiresAt)
                .build();
        return encoder.encode(JwtEncoderParameters.from(claims)).getTokenValue();
    }
}
