package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Stage;
import org.coolflex.market.event.Words;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Metering;
import org.coolflex.market.event.errand.NotYet;
import org.coolflex.market.event.errand.Steerings;
import org.coolflex.platform.problem.Problems;
import org.springframework.stereotype.Component;

/** Measures each award against its baseline, as soon as its meter covers the window. */
@Component
class Measuring implements StageWork {
    private final ParticipantRepository participants;
    private final Errands errands;
    private final Steerings steerings;
    private final Metering metering;
    private final Progress progress;
    private final Clock clock;

    Measuring(
            ParticipantRepository participants,
            Errands errands,
            Steerings steerings,
            Metering metering,
            Progress progress,
            Clock clock) {
        this.participants = participants;
        this.errands = errands;
        this.steerings = steerings;
        this.metering = metering;
        this.progress = progress;
        this.clock = clock;
    }

    @Override
    public Stage stage() {
        return Stage.MEASURING;
    }

    @Override
    public void work(Event event) {
        List<Participant> open = participants.in(event, Status.DISPATCHED, Status.DISPATCH_FAILED);
        if (errands.complete(
                event,
                open,
                this::measure,
                reason -> Progress.Change.to(Status.MEASUREMENT_FAILED, "not measured", reason))) {
            progress.advance(
                    event,
                    () -> Words.count(participants.in(event, Status.MEASURED).size(), "award") + " measured");
        }
    }

    private Progress.Change measure(Errand errand) {
        BigDecimal kw = errand.event().terms().rehearsal() ? simulated(errand) : metered(errand);
        return participant -> {
            participant.measure(kw);
            participant.become(Status.MEASURED, null);
            return "delivered " + Words.kw(kw);
        };
    }

    private BigDecimal simulated(Errand errand) {
        if (errand.participant().status() == Status.DISPATCH_FAILED) {
            throw Problems.conflict("It has no plan to simulate a meter from");
        }
        return metering.rehearse(
                errand,
                () -> steerings
                        .of(errand)
                        .plan(
                                errand,
                                Objects.requireNonNull(errand.participant().awardedKw())));
    }

    private BigDecimal metered(Errand errand) {
        metering.missing(errand).ifPresent(gap -> {
            throw clock.instant().isBefore(errand.event().readingsDueAt())
                    ? new NotYet()
                    : Problems.conflict(
                            "Its meter had no readings from %s to %s when they were due; an operator can correct the settlement"
                                    .formatted(gap.start(), gap.end()));
        });
        return metering.measure(errand);
    }
}
