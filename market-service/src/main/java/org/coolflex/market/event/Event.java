package org.coolflex.market.event;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;

/** An event's stored state. {@link Progress} alone moves it on. */
@Entity
public class Event extends Owned {
    /** The client that Coolflex's own deeds are recorded under. */
    public static final String CLIENT_ID = "coolflex";

    private String terms;
    private UUID auctionId;

    @Enumerated(EnumType.STRING)
    private Stage stage;

    private Instant closesAt;
    private Instant readingsDueAt;

    protected Event() {}

    Event(Identity identity, EventRequest request, UUID auctionId) {
        super(identity);
        Instant now = identity.createdAt();
        OffsetDateTime closing = request.auction().closesAt();
        this.terms = Json.MAPPER.writeValueAsString(request);
        this.auctionId = auctionId;
        this.stage = Stage.EVALUATING;
        this.closesAt = closing == null ? now : closing.toInstant();
        this.readingsDueAt = Collections.max(List.of(closesAt, request.end().toInstant()))
                .plus(Duration.ofHours(request.readingsDueHours()));
    }

    public EventRequest terms() {
        return JsonRequests.readStored(terms, EventRequest.class);
    }

    public UUID auctionId() {
        return auctionId;
    }

    public Stage stage() {
        return stage;
    }

    public Instant closesAt() {
        return closesAt;
    }

    public Instant readingsDueAt() {
        return readingsDueAt;
    }

    /** Coolflex, acting for the operator who posted the event. */
    public Caller operator() {
        return new Caller(CLIENT_ID, organisation(), Role.OPERATOR);
    }

    void enter(Stage next) {
        stage = next;
    }

    void closeBidding(Instant now) {
        closesAt = now;
    }

    void closeReadings(Instant now) {
        readingsDueAt = now;
    }
}
