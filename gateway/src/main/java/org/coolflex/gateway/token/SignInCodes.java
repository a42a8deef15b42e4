package org.coolflex.gateway.token;

import io.swagger.v3.oas.annotations.media.Schema;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.store.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Codes that can be traded for a token once. They lie hashed in the database, so any replica can take one back. */
@Component
class SignInCodes {
    static final Duration LIFETIME = Duration.ofMinutes(10);
    private static final int RANDOM_BYTES = 32;

    private final SecureRandom random = new SecureRandom();
    private final JdbcClient database;
    private final Clock clock;

    /** A code as its maker sees it. */
    record SignInCode(
            @Schema(description = "Shown once. Add #code=CODE to the address of any page of the console")
            String code,

            Instant expiresAt) {}

    /** Whom a code signs in, and until when. */
    record Grant(UUID clientId, Instant tokenExpiresAt) {}

    SignInCodes(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    SignInCode issue(Grant grant) {
        byte[] bytes = new byte[RANDOM_BYTES];
        random.nextBytes(bytes);
        String code = HexFormat.of().formatHex(bytes);
        Instant now = clock.instant();
        Instant expiresAt = Collections.min(List.of(now.plus(LIFETIME), grant.tokenExpiresAt()));
        database.sql("delete from sign_in_code where expires_at <= ?")
                .param(utc(now))
                .update();
        database.sql(
                        "insert into sign_in_code (code_hash, client_id, expires_at, token_expires_at) values (?, ?, ?, ?)")
                .params(Sha256.hex(code), grant.clientId(), utc(expiresAt), utc(grant.tokenExpiresAt()))
                .update();
        return new SignInCode(code, expiresAt);
    }

    /** One statement finds and spends the code, so of two requests that race only one gets the grant. */
    Optional<Grant> redeem(String code) {
        return database.sql(
                        "delete from sign_in_code where code_hash = ? and expires_at > ? returning client_id, token_expires_at")
                .params(Sha256.hex(code), utc(clock.instant()))
                .query(Grant.class)
                .optional();
    }

    private static OffsetDateTime utc(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
