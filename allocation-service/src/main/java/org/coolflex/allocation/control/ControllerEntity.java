package org.coolflex.allocation.control;

import jakarta.persistence.Entity;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** A live controller's row. Locking it puts the ticks of all replicas in one line. */
@Entity(name = "controller")
class ControllerEntity extends Owned {
    private String request;
    private String basis;
    private long ticks;
    private @Nullable String lastTick;
    private @Nullable String lastTickDigest;

    protected ControllerEntity() {}

    ControllerEntity(Identity identity, ControlRequest request, ControlBasis basis) {
        super(identity);
        this.request = Json.MAPPER.writeValueAsString(request);
        this.basis = Json.MAPPER.writeValueAsString(basis);
    }

    ControllerView view() {
        return new ControllerView(
                getId(),
                organisation(),
                createdAt(),
                new Stored<>(request),
                Json.MAPPER.readValue(basis, ControlBasis.class),
                ticks,
                lastTick == null ? null : Json.MAPPER.readValue(lastTick, TickAnswer.Outlook.class));
    }

    boolean isLastTick(String digest) {
        return digest.equals(lastTickDigest);
    }

    void ticked(String digest, TickAnswer.Outlook outlook) {
        ticks++;
        lastTickDigest = digest;
        lastTick = Json.MAPPER.writeValueAsString(outlook);
    }
}
