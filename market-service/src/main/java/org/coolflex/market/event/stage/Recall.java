package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.util.List;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Steerings;
import org.springframework.stereotype.Component;

/** Takes back the controllers, schedules and searches of an event that was cancelled. */
@Component
class Recall {
    private final ParticipantRepository participants;
    private final Errands errands;
    private final Steerings steerings;

    Recall(ParticipantRepository participants, Errands errands, Steerings steerings) {
        this.participants = participants;
        this.errands = errands;
        this.steerings = steerings;
    }

    boolean isComplete(Event event) {
        List<Participant> busy = participants.in(
                event,
                Status.EVALUATING,
                Status.AWARDED,
                Status.DISPATCHED,
                Status.DISPATCH_FAILED,
                Status.MEASURED,
                Status.MEASUREMENT_FAILED);
        return errands.complete(
                event,
                busy,
                this::stop,
                reason -> Progress.Change.to(Status.RECALLED, "recalled, but its order may remain", reason));
    }

    private Progress.Change stop(Errand errand) {
        BigDecimal awardedKw = errand.participant().awardedKw();
        if (awardedKw == null) {
            steerings.of(errand).abandonEvaluation(errand);
        } else if (!errand.event().terms().rehearsal()) {
            steerings.of(errand).stop(errand, awardedKw);
        }
        return Progress.Change.to(Status.RECALLED, "recalled", "The event was cancelled");
    }
}
