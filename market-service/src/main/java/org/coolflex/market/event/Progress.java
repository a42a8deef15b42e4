package org.coolflex.market.event;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Records an event's steps. Each commits under the event's lock, together with its effects and its line in the
 * timeline, and only if things stand as the step found them. So a step that is repeated after a crash, or that races
 * with a cancellation, changes nothing.
 */
@Component
public class Progress {
    private final EventRepository events;
    private final ParticipantRepository participants;
    private final Timeline timeline;

    /** Changes a participant, and returns what the timeline is to say of that. */
    @FunctionalInterface
    public interface Change {
        String apply(Participant participant);

        /** Gives it a status for a reason. */
        static Change to(Participant.Status status, String headline, String reason) {
            return participant -> {
                participant.become(status, reason);
                return headline + ". " + reason;
            };
        }
    }

    Progress(EventRepository events, ParticipantRepository participants, Timeline timeline) {
        this.events = events;
        this.participants = participants;
        this.timeline = timeline;
    }

    /** Ends the event's stage with a deed, which returns what the timeline is to say of it. */
    @Transactional
    public void advance(Event seen, Supplier<String> deed) {
        unchanged(seen).ifPresent(event -> {
            timeline.add(event, seen.stage(), null, deed.get());
            event.enter(seen.stage().next());
        });
    }

    @Transactional
    public void change(Event event, Participant seen, Change change) {
        unchanged(event)
                .flatMap(locked -> participants.findById(seen.id()))
                .filter(participant -> participant.status() == seen.status())
                .ifPresent(participant -> {
                    participant.stalls(0);
                    timeline.add(
                            event,
                            event.stage(),
                            participant,
                            participant.terms().name() + ": " + change.apply(participant));
                });
    }

    /** Remembers what another service has made, even if the event has been cancelled meanwhile. */
    @Transactional
    public void link(Participant seen, String name, String path) {
        locked(seen).ifPresent(participant -> participant.link(name, path));
    }

    @Transactional
    public void countStalls(Participant seen, int inARow) {
        locked(seen).ifPresent(participant -> participant.stalls(inARow));
    }

    private Optional<Event> unchanged(Event seen) {
        return events.findLockedById(seen.getId()).filter(event -> event.stage() == seen.stage());
    }

    private Optional<Participant> locked(Participant seen) {
        return events.findLockedById(seen.eventId()).flatMap(event -> participants.findById(seen.id()));
    }
}
