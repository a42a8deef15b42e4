package org.coolflex.market.event.stage;

import java.util.List;
import java.util.Objects;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Steerings;
import org.springframework.stereotype.Component;

/** Takes back the controllers and schedules of an event that was cancelled. */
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
        List<Participant> winners = participants.in(event, Status.AWARDED, Status.DISPATCHED, Status.DISPATCH_FAILED);
        return errands.complete(
                event,
                winners,
                this::stop,
                reason -> Progress.Change.to(Status.RECALLED, "recalled, but its order may remain", reason));
    }

    private Progress.Change stop(Errand errand) {
        if (!errand.event().terms().rehearsal()) {
            steerings
                    .of(errand)
                    .stop(errand, Objects.requireNonNull(errand.participant().awardedKw()));
        }
        return Progress.Change.to(Status.RECALLED, "recalled", "The event was cancelled");
    }
}
