package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.clearing.Clearings;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.EventRequest;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Signal;
import org.coolflex.market.event.Stage;
import org.coolflex.market.event.Words;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Plan;
import org.coolflex.market.event.errand.Steering;
import org.coolflex.market.event.errand.Steerings;
import org.coolflex.market.money.core.Decimals;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Turns each award into a replayed plan, starts what carries it out, and signals it to its owner. */
@Component
class Dispatching implements StageWork {
    private static final int KW_PLACES = 3;
    private final ParticipantRepository participants;
    private final Errands errands;
    private final Steerings steerings;
    private final Clearings clearings;
    private final AuctionStore auctions;
    private final ApplicationEventPublisher publisher;
    private final Progress progress;

    Dispatching(
            ParticipantRepository participants,
            Errands errands,
            Steerings steerings,
            Clearings clearings,
            AuctionStore auctions,
            ApplicationEventPublisher publisher,
            Progress progress) {
        this.participants = participants;
        this.errands = errands;
        this.steerings = steerings;
        this.clearings = clearings;
        this.auctions = auctions;
        this.publisher = publisher;
        this.progress = progress;
    }

    @Override
    public Stage stage() {
        return Stage.DISPATCHING;
    }

    @Override
    public void work(Event event) {
        if (errands.complete(
                event, participants.in(event, Status.AWARDED), this::dispatch, reason -> failed(event, reason))) {
            progress.advance(
                    event,
                    () -> Words.count(participants.in(event, Status.DISPATCHED).size(), "award") + " dispatched");
        }
    }

    private Progress.Change dispatch(Errand errand) {
        EventRequest terms = errand.event().terms();
        BigDecimal kw = Objects.requireNonNull(errand.participant().awardedKw());
        Steering steering = steerings.of(errand);
        Plan plan = steering.plan(errand, kw);
        if (!terms.rehearsal()) {
            steering.start(errand, kw);
        }
        BigDecimal plannedKw = Decimals.plain(
                BigDecimal.valueOf(plan.deliveredKw(terms.direction())).setScale(KW_PLACES, RoundingMode.HALF_UP));
        return participant -> {
            participant.plan(plannedKw);
            participant.become(Status.DISPATCHED, plan.shortfall());
            signal(errand.event(), participant);
            return "dispatched " + Words.kw(kw)
                    + (plan.shortfall() == null
                            ? ""
                            : ", but its plan delivers " + Words.kw(plannedKw) + ". " + plan.shortfall());
        };
    }

    /** The award stands, so its owner is still told, and may deliver by means of its own. */
    private Progress.Change failed(Event event, String reason) {
        return participant -> {
            signal(event, participant);
            return Progress.Change.to(Status.DISPATCH_FAILED, "not dispatched", reason)
                    .apply(participant);
        };
    }

    private void signal(Event event, Participant participant) {
        EventRequest terms = event.terms();
        if (terms.rehearsal()) {
            return;
        }
        BigDecimal kw = Objects.requireNonNull(participant.awardedKw());
        publisher.publishEvent(new Signal(
                Objects.requireNonNull(participant.awardId()),
                event.getId(),
                terms.name(),
                participant.organisation(),
                participant.resourceId(),
                participant.terms().name(),
                terms.start(),
                terms.end(),
                terms.direction(),
                kw,
                auctions.find(event.auctionId()).flatMap(clearings::pricePerKw).orElseThrow(),
                Objects.requireNonNull(participant.forecast()).setpoints(terms, kw)));
    }
}
