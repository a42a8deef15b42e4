package org.coolflex.market.coordination;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.coolflex.market.coordination.core.Agreement;
import org.coolflex.market.coordination.core.Departure;
import org.coolflex.market.coordination.core.Negotiation;
import org.coolflex.market.coordination.core.Party;
import org.coolflex.market.coordination.core.Standing;
import org.coolflex.market.coordination.core.Terms;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Opens and closes a coordination's rounds, each in one transaction. */
@Component
class Rounds {
    /** Where a coordination stands. With nobody awaited, the rest of it needs no outside answer. */
    record State(Inputs inputs, Negotiation negotiation, List<String> awaited, Instant deadline) {}

    private final CoordinationRepository coordinations;
    private final SeatRepository seats;
    private final Clock clock;
    private final Instant servingSince;

    Rounds(CoordinationRepository coordinations, SeatRepository seats, Clock clock) {
        this.coordinations = coordinations;
        this.seats = seats;
        this.clock = clock;
        this.servingSince = clock.instant();
    }

    @Transactional
    void open(UUID id, CoordinationRequest request, Caller caller, Inputs inputs, Negotiation first) {
        var stored = coordinations.saveAndFlush(new Coordination(id, inputs, first, clock.instant()));
        List<Seat> outside = new ArrayList<>();
        for (AggregatorRequest aggregator : request.aggregators()) {
            if (aggregator.organisation() != null) {
                outside.add(new Seat(
                        Identity.next(aggregator.organisation(), clock),
                        id,
                        aggregator.name(),
                        caller.organisation(),
                        request.start()));
            }
        }
        ask(outside, first, deadline(stored, request));
        seats.saveAll(outside);
    }

    /** Closes the open round if every outside aggregator has answered or its time is up, and opens the next. */
    @Transactional
    State advance(UUID id, CoordinationRequest request) {
        Coordination stored =
                coordinations.findLockedById(id).orElseThrow(() -> new CancellationException("The job was deleted"));
        Inputs inputs = stored.inputs();
        Negotiation negotiation = stored.negotiation();
        List<Seat> outside = negotiating(id);
        boolean ripe = awaited(outside).isEmpty() || !clock.instant().isBefore(deadline(stored, request));
        if (ripe && !negotiation.isOver(request.maxRounds())) {
            negotiation = negotiation.next(inputs.site(), inputs.offers(), answersKw(outside));
            stored.moveOn(negotiation, clock.instant());
            outside = staying(outside, negotiation.departures());
            if (!negotiation.isOver(request.maxRounds())) {
                ask(outside, negotiation, deadline(stored, request));
            }
        }
        return new State(inputs, negotiation, awaited(outside), deadline(stored, request));
    }

    @Transactional
    void agree(UUID id, Agreement agreement) {
        negotiating(id)
                .forEach(seat -> seat.agree(
                        Objects.requireNonNull(agreement.reductionKw().get(seat.name()))));
    }

    private List<Seat> negotiating(UUID id) {
        return seats.findLockedByCoordinationAndStandingOrderById(id, Standing.NEGOTIATING);
    }

    /** Nobody could answer while the service was down, so the time starts again with it. */
    private Instant deadline(Coordination stored, CoordinationRequest request) {
        Instant from = stored.openedAt().isAfter(servingSince) ? stored.openedAt() : servingSince;
        return from.plusSeconds(request.roundTimeoutSeconds());
    }

    private static void ask(List<Seat> outside, Negotiation negotiation, Instant deadline) {
        Map<String, Terms> terms =
                negotiation.parties().stream().collect(Collectors.toMap(Party::name, negotiation::terms));
        outside.forEach(
                seat -> seat.ask(negotiation.round(), Objects.requireNonNull(terms.get(seat.name())), deadline));
    }

    private static List<Seat> staying(List<Seat> outside, List<Departure> departures) {
        List<Seat> staying = new ArrayList<>();
        for (Seat seat : outside) {
            departures.stream()
                    .filter(departure -> departure.name().equals(seat.name()))
                    .findFirst()
                    .ifPresentOrElse(seat::leave, () -> staying.add(seat));
        }
        return staying;
    }

    private static List<String> awaited(List<Seat> outside) {
        return outside.stream()
                .filter(seat -> seat.answerKw() == null)
                .map(Seat::name)
                .toList();
    }

    private static Map<String, double[]> answersKw(List<Seat> outside) {
        Map<String, double[]> answersKw = new HashMap<>();
        for (Seat seat : outside) {
            double[] answerKw = seat.answerKw();
            if (answerKw != null) {
                answersKw.put(seat.name(), answerKw);
            }
        }
        return answersKw;
    }
}
