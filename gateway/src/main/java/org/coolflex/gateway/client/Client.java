package org.coolflex.gateway.client;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** A program that may call the API. A revoked one is kept, so that its tokens can be refused until they expire. */
@Entity
public class Client extends Owned {
    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String secretHash;
    private @Nullable Instant revokedAt;

    protected Client() {}

    Client(Identity identity, String name, Role role, String secretHash) {
        super(identity);
        this.name = name;
        this.role = role;
        this.secretHash = secretHash;
    }

    public Caller asCaller() {
        return new Caller(getId().toString(), organisation(), role);
    }

    public String secretHash() {
        return secretHash;
    }

    boolean isActive() {
        return revokedAt == null;
    }

    void revoke(Instant now) {
        revokedAt = now;
    }

    ClientView view(@Nullable String secret) {
        return new ClientView(getId(), getId(), secret, name, organisation(), role, createdAt());
    }
}
