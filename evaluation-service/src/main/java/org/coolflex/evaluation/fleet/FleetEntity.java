package org.coolflex.evaluation.fleet;

import jakarta.persistence.Entity;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** A fleet's row: whose it is, and how many versions it has. */
@Entity(name = "fleet")
class FleetEntity extends Owned {
    private @Nullable String name;
    private int latestVersion;

    protected FleetEntity() {}

    FleetEntity(Identity identity, @Nullable String name) {
        super(identity);
        this.name = name;
        this.latestVersion = 1;
    }

    @Nullable String name() {
        return name;
    }

    int latestVersion() {
        return latestVersion;
    }

    int nextVersion() {
        return ++latestVersion;
    }
}
