package org.coolflex.market.event.errand;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.event.Engagement;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.EventRequest;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.physics.Direction;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A district's capacity is the largest order that a plan meets, and its award becomes an allocation. */
final class DistrictSteering implements Steering {
    private static final String SERVICE = "allocation";
    private static final String SEARCH = "firmCapacity";
    private static final String ALLOCATION = "allocation";

    private record Search(
            UUID districtId,
            @Nullable List<String> blocks,
            UUID weatherId,
            OffsetDateTime start,
            OffsetDateTime end,
            Direction direction,
            OffsetDateTime horizonStart,
            int hours,
            long stepMinutes) {}

    /** With the request for the allocation that meets it. */
    private record Capacity(double capacityKw, double reboundLimitKw, ObjectNode allocation) {}

    private record Allocation(@Nullable String reason, Series series) {}

    private record Series(List<OffsetDateTime> time, double[] baselineKw, double[] plannedKw) {}

    @Override
    public double firmKw(Errand errand) {
        return capacity(errand).capacityKw();
    }

    @Override
    public void abandonEvaluation(Errand errand) {
        errand.delete(SEARCH, SERVICE);
    }

    @Override
    public Plan plan(Errand errand, BigDecimal kw) {
        Allocation allocation =
                errand.job(ALLOCATION, SERVICE, "/allocations", () -> order(errand, kw), Allocation.class);
        TimeGrid window = errand.event().terms().window();
        Series series = allocation.series();
        return new Plan(
                Plan.inWindow(window, series.time(), series.baselineKw()),
                Plan.inWindow(window, series.time(), series.plannedKw()),
                allocation.reason());
    }

    /** The schedule is the order, so it must not stay for a building to follow. */
    @Override
    public void stop(Errand errand, BigDecimal kw) {
        errand.delete(ALLOCATION, SERVICE);
    }

    /** An award below the capacity keeps the rebound limit under which the capacity was found. */
    private static ObjectNode order(Errand errand, BigDecimal kw) {
        Capacity capacity = capacity(errand);
        ObjectNode request = capacity.allocation().put("reboundLimitKw", capacity.reboundLimitKw());
        request.withObject("/orders/0").put("minKw", kw).put("maxKw", kw);
        return request;
    }

    private static Capacity capacity(Errand errand) {
        return errand.job(SEARCH, SERVICE, "/firm-capacities", () -> search(errand), Capacity.class);
    }

    private static Search search(Errand errand) {
        EventRequest terms = errand.event().terms();
        ResourceRequest.District district =
                Objects.requireNonNull(errand.participant().terms().district());
        int before = comesTooLateToPrepare(errand.event()) ? 0 : Engagement.DISTRICT.hoursBefore();
        return new Search(
                district.districtId(),
                district.blocks(),
                terms.weatherId(),
                terms.start(),
                terms.end(),
                terms.direction(),
                terms.start().minusHours(before),
                before + terms.wholeHours() + Engagement.DISTRICT.hoursAfter(),
                EventRequest.STEP.toMinutes());
    }

    private static boolean comesTooLateToPrepare(Event event) {
        EventRequest terms = event.terms();
        Instant closing = Optional.ofNullable(terms.auction().closesAt())
                .map(OffsetDateTime::toInstant)
                .orElse(event.createdAt());
        return !terms.replay()
                && closing.isBefore(terms.end().toInstant())
                && closing.isAfter(terms.start()
                        .minusHours(Engagement.DISTRICT.hoursBefore())
                        .toInstant());
    }
}
