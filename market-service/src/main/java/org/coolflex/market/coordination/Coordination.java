package org.coolflex.market.coordination;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.coolflex.market.coordination.core.Negotiation;
import org.coolflex.platform.json.Json;

/** The site's side of the stored rounds. It has its job's id, and goes with the job. */
@Entity
class Coordination {
    private static final int FORMAT = 1;

    @Id
    private UUID id;

    private int format;
    private String inputs;
    private String negotiation;
    private Instant openedAt;

    protected Coordination() {}

    Coordination(UUID id, Inputs inputs, Negotiation first, Instant now) {
        this.id = id;
        this.format = FORMAT;
        this.inputs = Json.MAPPER.writeValueAsString(inputs);
        this.negotiation = Json.MAPPER.writeValueAsString(first);
        this.openedAt = now;
    }

    Inputs inputs() {
        return read(inputs, Inputs.class);
    }

    Negotiation negotiation() {
        return read(negotiation, Negotiation.class);
    }

    /** When the latest round was opened. */
    Instant openedAt() {
        return openedAt;
    }

    void moveOn(Negotiation next, Instant now) {
        negotiation = Json.MAPPER.writeValueAsString(next);
        openedAt = now;
    }

    private <T> T read(String json, Class<T> type) {
        if (format != FORMAT) {
            throw new IllegalStateException("The coordination %s has the unknown format %d".formatted(id, format));
        }
        return Json.MAPPER.readValue(json, type);
    }
}
