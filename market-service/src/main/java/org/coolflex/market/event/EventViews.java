package org.coolflex.market.event;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.clearing.ClearingView;
import org.coolflex.market.clearing.Clearings;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.market.settlement.SettlementLine;
import org.coolflex.market.settlement.Statement;
import org.coolflex.market.settlement.Statements;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Shows events. Awards and money are read from the auction, so a correction shows here too. */
@Component
class EventViews {
    private final ParticipantRepository participants;
    private final Timeline timeline;
    private final AuctionStore auctions;
    private final Clearings clearings;
    private final Statements statements;

    EventViews(
            ParticipantRepository participants,
            Timeline timeline,
            AuctionStore auctions,
            Clearings clearings,
            Statements statements) {
        this.participants = participants;
        this.timeline = timeline;
        this.auctions = auctions;
        this.clearings = clearings;
        this.statements = statements;
    }

    EventView summary(Event event) {
        return view(event, null, null, null);
    }

    EventView whole(Event event, Caller caller) {
        // A viewer's organisation may take part without having bid, and then could not see the auction.
        Caller reader = caller.role() == Role.VIEWER
                ? new Caller(caller.clientId(), caller.organisation(), Role.AGGREGATOR)
                : caller;
        Statement statement = event.stage() == Stage.SETTLED ? statements.read(reader, event.auctionId(), null) : null;
        Map<UUID, SettlementLine> lines = statement == null
                ? Map.of()
                : statement.lines().stream().collect(Collectors.toMap(SettlementLine::awardId, line -> line));
        List<Participant> visible = caller.role() == Role.OPERATOR
                ? participants.findByEventIdOrderByResourceId(event.getId())
                : participants.findByEventIdAndOrganisationOrderByResourceId(event.getId(), caller.organisation());
        return view(
                event,
                hasCleared(event) ? outcome(clearings.result(reader, event.auctionId()), statement) : null,
                visible.stream()
                        .map(one -> part(event, one, one.awardId() == null ? null : lines.get(one.awardId())))
                        .toList(),
                timeline.of(event, caller));
    }

    private EventView view(
            Event event,
            EventView.@Nullable Outcome outcome,
            @Nullable List<EventView.Part> parts,
            @Nullable List<Timeline.TimelineEntry> entries) {
        EventRequest terms = event.terms();
        return new EventView(
                event.getId(),
                event.organisation(),
                event.createdAt(),
                terms.name(),
                terms.rehearsal(),
                event.stage(),
                terms.start(),
                terms.end(),
                terms.direction(),
                terms.demandKw(),
                terms.weatherId(),
                terms.priceCapPerKw(),
                terms.penaltyPerKw(),
                terms.baseline(),
                event.closesAt(),
                event.readingsDueAt(),
                event.auctionId(),
                links(event),
                outcome,
                parts,
                entries);
    }

    private Map<String, String> links(Event event) {
        String auction = "/api/v1/auctions/" + event.auctionId();
        Map<String, String> links = new LinkedHashMap<>(Map.of("auction", auction));
        if (hasCleared(event)) {
            links.put("clearing", auction + "/clearing");
        }
        if (event.stage() == Stage.SETTLED) {
            links.put("settlement", auction + "/settlement");
            links.put("statement", auction + "/statement");
        }
        return links;
    }

    private boolean hasCleared(Event event) {
        return event.stage() == Stage.CANCELLED
                ? auctions.find(event.auctionId()).map(Auction::clearedAt).isPresent()
                : event.stage().hasReached(Stage.DISPATCHING);
    }

    private static EventView.Outcome outcome(ClearingView clearing, @Nullable Statement statement) {
        return new EventView.Outcome(
                clearing.clearingPricePerKw(),
                clearing.clearedKw(),
                clearing.shortfallKw(),
                statement == null ? null : Decimals.plain(Decimals.sum(statement.lines(), EventViews::paidKw)),
                statement == null ? null : statement.total());
    }

    private static EventView.Part part(Event event, Participant participant, @Nullable SettlementLine line) {
        ResourceRequest resource = participant.terms();
        return new EventView.Part(
                participant.resourceId(),
                participant.organisation(),
                resource.name(),
                resource.kind(),
                participant.status(),
                participant.reason(),
                participant.capacityKw(),
                participant.awardId(),
                participant.awardedKw(),
                participant.plannedKw() == null ? null : participant.awardedKw(),
                participant.plannedKw(),
                line == null ? participant.deliveredKw() : line.deliveredKw(),
                line == null ? null : paidKw(line),
                line == null ? null : line.payment(),
                signal(event, participant),
                participant.links());
    }

    private static @Nullable List<Signal.Step> signal(Event event, Participant participant) {
        MeterForecast forecast = participant.forecast();
        return forecast == null
                        || !participant.wasSignalled()
                        || event.stage() == Stage.CANCELLED
                        || event.terms().rehearsal()
                ? null
                : forecast.setpoints(event.terms(), Objects.requireNonNull(participant.awardedKw()));
    }

    private static BigDecimal paidKw(SettlementLine line) {
        return line.deliveredKw().max(BigDecimal.ZERO).min(line.awardedKw());
    }
}
