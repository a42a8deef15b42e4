package org.coolflex.market.event;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;
import org.coolflex.market.resource.Resource;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** One resource's part in an event. */
@Entity
public class Participant {
    /** How far it has come. */
    public enum Status {
        EVALUATING,
        /** It has a firm capacity, and can be bid. */
        EVALUATED,
        /** It has nothing to give in this window, or is sold to another event. */
        UNAVAILABLE,
        EVALUATION_FAILED,
        NOT_AWARDED,
        AWARDED,
        DISPATCHED,
        /** The award stands and was signalled, but its plan or controller could not be made. */
        DISPATCH_FAILED,
        MEASURED,
        /** It is settled as having delivered nothing, until an operator corrects that. */
        MEASUREMENT_FAILED,
        /** The event was cancelled, and the order has been taken back. */
        RECALLED
    }

    @Id
    private UUID id;

    private UUID eventId;
    private UUID resourceId;
    private String organisation;
    private String terms;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable String reason;
    private String links;
    private int stalls;
    private @Nullable String forecast;
    private @Nullable BigDecimal capacityKw;
    private @Nullable UUID awardId;
    private @Nullable BigDecimal awardedKw;
    private @Nullable BigDecimal plannedKw;
    private @Nullable BigDecimal deliveredKw;

    protected Participant() {}

    Participant(UUID id, UUID eventId, Resource resource) {
        this.id = id;
        this.eventId = eventId;
        this.resourceId = resource.getId();
        this.organisation = resource.organisation();
        this.terms = Json.MAPPER.writeValueAsString(resource.terms());
        this.status = Status.EVALUATING;
        this.links = "{}";
    }

    public UUID id() {
        return id;
    }

    public UUID eventId() {
        return eventId;
    }

    public UUID resourceId() {
        return resourceId;
    }

    public String organisation() {
        return organisation;
    }

    /** The resource's terms when the event was posted. */
    public ResourceRequest terms() {
        return JsonRequests.readStored(terms, ResourceRequest.class);
    }

    public Status status() {
        return status;
    }

    public @Nullable String reason() {
        return reason;
    }

    /** What other services have made for it: paths by name, in the order of their making. */
    public Map<String, String> links() {
        return Json.MAPPER.readValue(links, new TypeReference<>() {});
    }

    public int stalls() {
        return stalls;
    }

    public @Nullable MeterForecast forecast() {
        return forecast == null ? null : Json.MAPPER.readValue(forecast, MeterForecast.class);
    }

    public @Nullable BigDecimal capacityKw() {
        return capacityKw;
    }

    public @Nullable UUID awardId() {
        return awardId;
    }

    public @Nullable BigDecimal awardedKw() {
        return awardedKw;
    }

    public @Nullable BigDecimal plannedKw() {
        return plannedKw;
    }

    public @Nullable BigDecimal deliveredKw() {
        return deliveredKw;
    }

    boolean wasSignalled() {
        return awardId != null && status != Status.AWARDED;
    }

    /** A new reason is added to any that it has, since a fault in dispatch still matters once delivery is measured. */
    public void become(Status next, @Nullable String why) {
        status = next;
        if (why != null) {
            reason = reason == null ? why : reason + ". " + why;
        }
    }

    public void evaluate(BigDecimal firmKw, @Nullable MeterForecast expected) {
        capacityKw = firmKw;
        forecast = expected == null ? null : Json.MAPPER.writeValueAsString(expected);
    }

    public void award(UUID award, BigDecimal kw) {
        awardId = award;
        awardedKw = kw;
    }

    public void plan(BigDecimal kw) {
        plannedKw = kw;
    }

    public void measure(BigDecimal kw) {
        deliveredKw = kw;
    }

    void link(String name, String path) {
        Map<String, String> all = links();
        all.putIfAbsent(name, path);
        links = Json.MAPPER.writeValueAsString(all);
    }

    void stalls(int inARow) {
        stalls = inARow;
    }
}
