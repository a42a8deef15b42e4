package org.coolflex.gateway.token;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.coolflex.gateway.client.ClientRepository;
import org.coolflex.platform.security.TokenAuthority;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** The gateway as the signer of tokens. Its key is made on the first start and shared by replicas through the database. */
@Component
@Primary
class Authority implements TokenAuthority {
    static final Duration TOKEN_LIFETIME = Duration.ofHours(1);

    private final ClientRepository clients;
    private final Clock clock;
    private final RSAKey key;

    Authority(ClientRepository clients, JdbcClient database, Clock clock) throws JOSEException, ParseException {
        this.clients = clients;
        this.clock = clock;
        var stored = database.sql("select jwk from signing_key where id = 1").query(String.class);
        if (stored.optional().isEmpty()) {
            RSAKey fresh = new RSAKeyGenerator(2048)
                    .keyUse(KeyUse.SIGNATURE)
                    .keyIDFromThumbprint(true)
                    .generate();
            database.sql("insert into signing_key values (1, ?) on conflict do nothing")
                    .param(fresh.toJSONString())
                    .update();
        }
        this.key = RSAKey.parse(stored.single());
    }

    RSAKey key() {
        return key;
    }

    @Override
    public NimbusJwtDecoder decoder() {
        try {
            return NimbusJwtDecoder.withPublicKey(key.toRSAPublicKey()).build();
        } catch (JOSEException e) {
            throw new IllegalStateException("The stored signing key is damaged", e);
        }
    }

    @Override
    public Set<String> revokedClients() {
        // Twice the lifetime leaves room for clocks that disagree.
        return clients.findByRevokedAtAfter(clock.instant().minus(TOKEN_LIFETIME.multipliedBy(2))).stream()
                .map(client -> client.getId().toString())
                .collect(Collectors.toUnmodifiableSet());
    }
}
