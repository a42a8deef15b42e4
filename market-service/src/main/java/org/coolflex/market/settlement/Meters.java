package org.coolflex.market.settlement;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.clearing.Award;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Measures deliveries from meter series, against baselines that the evaluation service makes. */
@Component
class Meters {
    private static final String SERVICE = "evaluation";

    private final ServiceClient services;
    private final BuildingHistory history;

    /** An award's meter, and where the request names it. */
    record Reading(int index, Award award, UUID seriesId) {}

    private record Queued(UUID id) {}

    Meters(ServiceClient services, BuildingHistory history) {
        this.services = services;
        this.history = history;
    }

    /** Waits for another service, so it must hold no lock or connection. All jobs are queued before any is awaited. */
    Map<UUID, Delivered> measure(Caller caller, Auction auction, List<Reading> readings, Evidence evidence) {
        AuctionRequest terms = auction.terms();
        ZoneId zone =
                Objects.requireNonNullElse(evidence.timeZone(), terms.start().getOffset());
        Map<UUID, Set<LocalDate>> eventDays =
                history.eventDays(auction, readings.stream().map(Reading::award).toList(), zone);
        Map<Reading, UUID> jobs = new LinkedHashMap<>();
        for (Reading reading : readings) {
            var question = BaselineQuestion.of(
                    reading.seriesId(),
                    terms,
                    zone,
                    evidence.baseline(),
                    eventDays.getOrDefault(reading.award().id(), Set.of()));
            // A key of its own for each attempt, so that one job's failure does not bind the next try.
            String key = UUID.randomUUID().toString();
            jobs.put(
                    reading,
                    naming(reading, () -> services.post(SERVICE, caller, Queued.class, key, question, "/baselines"))
                            .id());
        }
        Map<UUID, Delivered> delivered = new HashMap<>();
        jobs.forEach((reading, job) -> {
            BaselineQuestion.Answer answer = naming(
                    reading,
                    () -> services.result(SERVICE, caller, BaselineQuestion.Answer.class, "/baselines/{id}", job));
            delivered.put(reading.award().id(), Delivered.metered(answer.roundedKw(), reading.seriesId(), job));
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
