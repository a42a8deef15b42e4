package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.clearing.Award;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.physics.Direction;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Measures deliveries from meter series, against baselines that the evaluation service makes. */
@Component
class Meters {
    private static final String SERVICE = "evaluation";
    /** A delivery is measured to the watt, which also drops the crumbs of the baseline's floating point. */
    private static final int KW_PLACES = 3;

    private final ServiceClient services;
    private final BuildingHistory history;

    /** An award's meter, and where the request names it. */
    record Reading(int index, Award award, UUID seriesId) {}

    private record Question(
            UUID seriesId,
            OffsetDateTime start,
            OffsetDateTime end,
            ZoneId timeZone,
            Direction direction,
            @Nullable String method,
            @Nullable Integer x,
            @Nullable Integer y,
            @Nullable String adjustment,
            @Nullable Double adjustmentCap,
            Set<LocalDate> excludedDays,
            List<LocalDate> holidays) {}

    private record Queued(UUID id) {}

    /** The mean over the window, in the auction's direction; negative where the load moved the other way. */
    private record Answer(BigDecimal deliveredKw) {}

    Meters(ServiceClient services, BuildingHistory history) {
        this.services = services;
        this.history = history;
    }

    /** Waits for another service, so it must hold no lock or connection. All jobs are queued before any is awaited. */
    Map<UUID, Delivered> measure(Caller caller, Auction auction, List<Reading> readings, Evidence evidence) {
        AuctionRequest terms = auction.terms();
        ZoneId zone =
                Objects.requireNonNullElse(evidence.timeZone(), terms.start().getOffset());
        BaselineSettings settings = evidence.baseline();
        Map<UUID, Set<LocalDate>> eventDays =
                history.eventDays(auction, readings.stream().map(Reading::award).toList(), zone);
        Map<Reading, UUID> jobs = new LinkedHashMap<>();
        for (Reading reading : readings) {
            Set<LocalDate> excluded = new TreeSet<>(settings.excludedDays());
            excluded.addAll(eventDays.getOrDefault(reading.award().id(), Set.of()));
            var question = new Question(
                    reading.seriesId(),
                    terms.start(),
                    terms.end(),
                    zone,
                    terms.direction(),
                    settings.method(),
                    settings.x(),
                    settings.y(),
                    settings.adjustment(),
                    settings.adjustmentCap(),
                    excluded,
                    settings.holidays());
            // A key of its own for each attempt, so that one job's failure does not bind the next try.
            String key = UUID.randomUUID().toString();
            jobs.put(
                    reading,
                    naming(reading, () -> services.post(SERVICE, caller, Queued.class, key, question, "/baselines"))
                            .id());
        }
        Map<UUID, Delivered> delivered = new HashMap<>();
        jobs.forEach((reading, job) -> {
            Answer answer =
                    naming(reading, () -> services.result(SERVICE, caller, Answer.class, "/baselines/{id}", job));
            BigDecimal kw = Decimals.plain(answer.deliveredKw().setScale(KW_PLACES, RoundingMode.HALF_UP));
            delivered.put(
                    reading.award().id(), new Delivered(kw, SettlementLine.Source.METERED, reading.seriesId(), job));
        });
        return delivered;
    }

    private static <T> T naming(Reading reading, Supplier<T> call) {
        try {
            return call.get();
        } catch (ResponseStatusException refusal) {
            throw new ResponseStatusException(
                    refusal.getStatusCode(),
                    "deliveries[%d], the meter of building %s: %s"
                            .formatted(
                                    reading.index(),
                                    Texts.quote(reading.award().offer().buildingId()),
                                    refusal.getReason()),
                    refusal);
        }
    }
}
