package org.coolflex.platform.store;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PostLoad;
import jakarta.persistence.PostPersist;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.util.UUID;
import org.springframework.data.domain.Persistable;

/** A stored resource that belongs to one organisation. Its table has {@code id, organisation, created_at}. */
@MappedSuperclass
public abstract class Owned implements Persistable<UUID> {
    @Id
    private UUID id;

    private String organisation;
    private Instant createdAt;

    @Transient
    private boolean stored;

    protected Owned() {}

    protected Owned(Identity identity) {
        this.id = identity.id();
        this.organisation = identity.organisation();
        this.createdAt = identity.createdAt();
    }

    @Override
    public UUID getId() {
        return id;
    }

    public String organisation() {
        return organisation;
    }

    public Instant createdAt() {
        return createdAt;
    }

    @Override
    public boolean isNew() {
        return !stored;
    }

    @PostLoad
    @PostPersist
    void markStored() {
        stored = true;
    }
}
