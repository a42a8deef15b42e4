package org.coolflex.market.event;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.bid.BidRequest;
import org.coolflex.market.bid.BidScreen;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets owners bid for themselves while an event takes bids, up to the firm capacity of each resource. */
@Component
class EventBidScreen implements BidScreen {
    private final EventRepository events;
    private final ParticipantRepository participants;

    EventBidScreen(EventRepository events, ParticipantRepository participants) {
        this.events = events;
        this.participants = participants;
    }

    @Override
    public void check(UUID eventId, String organisation, BidRequest bid) {
        if (events.findById(eventId).orElseThrow().stage().hasReached(Stage.CLEARING)) {
            throw Problems.conflict("Too late: the event's bidding has closed, so this bid was not placed");
        }
        Map<String, Participant> own =
                participants.findByEventIdAndOrganisationOrderByResourceId(eventId, organisation).stream()
                        .collect(Collectors.toMap(
                                participant -> participant.terms().name(), participant -> participant));
        bid.buildings().forEach(building -> check(building, own.get(building.buildingId())));
    }

    private static void check(BidRequest.Building building, @Nullable Participant resource) {
        String place = "buildingId " + Texts.quote(building.buildingId());
        if (resource == null) {
            throw new InvalidInputException(place
                    + ": no resource of yours by that name takes part in the event; use the names in its resources");
        }
        if (resource.status() == Participant.Status.EVALUATING) {
            throw Problems.conflict(place
                    + ": this resource is still being evaluated; send the bid again once its status is evaluated");
        }
        if (resource.status() != Participant.Status.EVALUATED) {
            throw new InvalidInputException(
                    place + ": this resource cannot be bid, so leave it out. " + resource.reason());
        }
        BigDecimal capacityKw = Objects.requireNonNull(resource.capacityKw());
        if (building.curve().kw().compareTo(capacityKw) > 0) {
            throw new InvalidInputException("%s: %s is more than its firm capacity; offer at most %s"
                    .formatted(place, Words.kw(building.curve().kw()), Words.kw(capacityKw)));
        }
    }
}
