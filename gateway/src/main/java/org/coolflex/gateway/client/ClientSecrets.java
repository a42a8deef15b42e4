package org.coolflex.gateway.client;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.coolflex.platform.Settings;
import org.coolflex.platform.store.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/**
 * Makes and hashes client secrets. They are 256 unguessable bits, never a person's choice, so a fast hash protects
 * them as well as a slow one would.
 */
@Component
class ClientSecrets implements PasswordEncoder {
    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    ClientSecrets(Settings settings) {
        this.key = new SecretKeySpec(settings.serviceSecret().getBytes(StandardCharsets.UTF_8), HMAC);
    }

    /** Derives a secret from a seed that is not stored, so that a repeated request can be given the same answer. */
    String derive(UUID clientId, String seed) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal((clientId + seed).getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + HMAC, e);
        }
    }

    @Override
    public String encode(@Nullable CharSequence secret) {
        return Sha256.hex(String.valueOf(secret));
    }

    @Override
    public boolean matches(@Nullable CharSequence secret, @Nullable String hash) {
        return secret != null
                && hash != null
                && MessageDigest.isEqual(
                        encode(secret).getBytes(StandardCharsets.UTF_8), hash.getBytes(StandardCharsets.UTF_8));
    }
}
