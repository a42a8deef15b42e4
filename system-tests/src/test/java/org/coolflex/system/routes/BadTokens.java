package org.coolflex.system.routes;

import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;

/** Operators whose tokens each have one thing wrong. */
final class BadTokens {
    private BadTokens() {}

    static Map<String, Api> all() throws JOSEException, ParseException, IOException {
        Api stranger = Api.at(Running.STACK.url());
        Api operator = Running.STACK.operator();
        SignedJWT good = tokenOf(operator);
        RSAKey key = signingKey();
        // The expired token is refused for its age alone: signed the same way, a fresh one is accepted.
        stranger.bearer(signed(good, key, Duration.ofMinutes(5)))
                .get("/clients")
                .expect(200);
        return Map.of(
                "no token", stranger,
                "an unsigned token", stranger.bearer(new PlainJWT(good.getJWTClaimsSet()).serialize()),
                "a forged token",
                        stranger.bearer(signed(good, new RSAKeyGenerator(2048).generate(), Duration.ofHours(1))),
                "an expired token", stranger.bearer(signed(good, key, Duration.ofMinutes(-1))),
                "a revoked token", revoked(operator));
    }

    private static Api revoked(Api operator) throws ParseException {
        Api client = operator.newClient("revoked", "operator");
        operator.delete("/clients/" + tokenOf(client).getJWTClaimsSet().getSubject())
                .expect(204);
        // A service hears of it within a second.
        Route.ALL.stream()
                .map(Route::ownUrl)
                .distinct()
                .forEach(url -> await().until(() ->
                        new Api(url, client.headers()).get("/clients").status() == 401));
        return client;
    }

    private static SignedJWT tokenOf(Api client) throws ParseException {
        return SignedJWT.parse(
                client.headers().getOrDefault("Authorization", "").replace("Bearer ", ""));
    }

    private static String signed(SignedJWT model, RSAKey key, Duration lifeLeft) throws JOSEException, ParseException {
        Date issued = Date.from(Instant.now().minus(Duration.ofHours(1)));
        var token = new SignedJWT(
                model.getHeader(),
                new JWTClaimsSet.Builder(model.getJWTClaimsSet())
                        .issueTime(issued)
                        .notBeforeTime(issued)
                        .expirationTime(Date.from(Instant.now().plus(lifeLeft)))
                        .build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    private static RSAKey signingKey() throws ParseException, IOException {
        return RSAKey.parse(Running.STACK
                .database()
                .query("select jwk from gateway.signing_key")
                .get(0));
    }
}
