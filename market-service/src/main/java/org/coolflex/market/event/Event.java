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

    /** Bids may be taken until the very start, and clearing them takes a moment. */
    private static final Duration TIME_TO_CLEAR = Duration.ofMinutes(1);

    private String terms;
    private boolean rehearsal;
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
        this.rehearsal = request.rehearsal();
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

    /** A slow resource may take half of the lead time, or all of the time for bids, and leaves the rest to dispatch. */
    public boolean isPastEvaluating(Instant now) {
        Duration lead = Duration.between(createdAt(), terms().start().toInstant());
        return terms().runsLive()
                && !now.isBefore(closesAt)
                && !now.isBefore(createdAt().plus(lead.dividedBy(2)));
    }

    /** An award that came now could no longer be delivered whole. */
    public boolean isPastClearing(Instant now) {
        return terms().runsLive() && now.isAfter(terms().start().toInstant().plus(TIME_TO_CLEAR));
    }

    /** Until when the present stage loses nothing by waiting for a service that is down. */
    public Instant outageBearableUntil() {
        if (stage == Stage.MEASURING && !rehearsal) {
            return readingsDueAt;
        }
        return terms().runsLive() ? terms().start().toInstant() : createdAt();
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
