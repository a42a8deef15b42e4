package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.coolflex.market.clearing.ClearingView;
import org.coolflex.market.clearing.Clearings;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Events;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Sales;
import org.coolflex.market.event.Stage;
import org.coolflex.market.event.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Clears the auction among the resources that no other event has bought, and marks the winners as sold. */
@Component
class Clearing implements StageWork {
    private final ParticipantRepository participants;
    private final Clearings clearings;
    private final Sales sales;
    private final Progress progress;
    private final Events events;
    private final Clock clock;

    Clearing(
            ParticipantRepository participants,
            Clearings clearings,
            Sales sales,
            Progress progress,
            Events events,
            Clock clock) {
        this.participants = participants;
        this.clearings = clearings;
        this.sales = sales;
        this.progress = progress;
        this.events = events;
        this.clock = clock;
    }

    @Override
    public Stage stage() {
        return Stage.CLEARING;
    }

    @Override
    public void work(Event event) {
        if (event.isPastClearing(clock.instant())) {
            events.lapse(event);
        } else {
            progress.advance(event, () -> clear(event));
        }
    }

    private String clear(Event event) {
        sales.lock();
        Map<List<String>, Participant> forSale = new LinkedHashMap<>();
        for (Participant participant : participants.in(event, Status.EVALUATED)) {
            sales.obstacle(event, participant)
                    .ifPresentOrElse(
                            reason -> progress.change(
                                    event, participant, Progress.Change.to(Status.UNAVAILABLE, "unavailable", reason)),
                            () -> forSale.put(
                                    List.of(
                                            participant.organisation(),
                                            participant.terms().name()),
                                    participant));
        }
        clearings.clearForEvent(
                event.operator(),
                event.auctionId(),
                offer -> forSale.containsKey(List.of(offer.organisation(), offer.buildingId())));
        ClearingView result = clearings.result(event.operator(), event.auctionId());
        Map<List<String>, ClearingView.Entry> offers = result.meritOrder().stream()
                .collect(Collectors.toMap(offer -> List.of(offer.organisation(), offer.buildingId()), offer -> offer));
        forSale.forEach((name, participant) ->
                progress.change(event, participant, verdict(event, participant, offers.get(name))));
        return summary(result);
    }

    private Progress.Change verdict(Event event, Participant seen, ClearingView.@Nullable Entry offer) {
        if (offer == null) {
            return Progress.Change.to(
                    Status.NOT_AWARDED,
                    "not bid",
                    seen.terms().autoBid()
                            ? "Its cost is above the price cap, or its owner's own bid left it out"
                            : "It is not set to autoBid, and its owner did not bid it");
        }
        UUID awardId = offer.awardId();
        if (awardId == null) {
            return Progress.Change.to(Status.NOT_AWARDED, "not awarded", offer.reason());
        }
        return participant -> {
            participant.award(awardId, offer.kw());
            participant.become(Status.AWARDED, null);
            if (!event.terms().rehearsal()) {
                sales.record(event, participant);
            }
            return "awarded " + Words.kw(offer.kw());
        };
    }

    private static String summary(ClearingView result) {
        BigDecimal price = result.clearingPricePerKw();
        if (price == null) {
            return "Nothing was offered";
        }
        return "Cleared %s at %s per kW%s"
                .formatted(
                        Words.kw(result.clearedKw()),
                        price.toPlainString(),
                        result.shortfallKw().signum() > 0
                                ? ", which is " + Words.kw(result.shortfallKw()) + " short"
                                : "");
    }
}
