package org.coolflex.market.event;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.market.auction.Auctions;
import org.coolflex.platform.job.TaskQueue;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Posts events and ends them early. Everything else, an event does by itself. */
@Component
public class Events {
    /** Works on an event until it has ended, under the event's id. */
    public static final TaskDescriptor<Void> WORK = TaskDescriptor.of("event");

    private final EventRepository repository;
    private final Invitations invitations;
    private final ParticipantRepository participants;
    private final Auctions auctions;
    private final Sales sales;
    private final Timeline timeline;
    private final TaskQueue queue;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Events(
            EventRepository repository,
            Invitations invitations,
            ParticipantRepository participants,
            Auctions auctions,
            Sales sales,
            Timeline timeline,
            TaskQueue queue,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.repository = repository;
        this.invitations = invitations;
        this.participants = participants;
        this.auctions = auctions;
        this.sales = sales;
        this.timeline = timeline;
        this.queue = queue;
        this.publisher = publisher;
        this.clock = clock;
    }

    @Transactional
    public void post(Caller caller, Identity identity, EventRequest request) {
        Identity auction = Identity.next(caller.organisation(), clock);
        auctions.callFor(identity.id(), caller, auction, request.auction());
        Event event = repository.saveAndFlush(new Event(identity, request, auction.id()));
        int invited = invitations.invite(event, request.resourceIds());
        timeline.add(
                event,
                Stage.EVALUATING,
                null,
                "Posted%s, for %s"
                        .formatted(request.rehearsal() ? " as a rehearsal" : "", Words.count(invited, "resource")));
        queue.add(WORK.instance(identity.id().toString()).scheduledTo(identity.createdAt()));
    }

    /** Ends the event without payment, and frees what it has bought. Cancelling again changes nothing. */
    @Transactional
    public void cancel(Caller caller, UUID id) {
        Event event = lock(caller, id, "cancel an event");
        if (event.stage() == Stage.SETTLED) {
            throw Problems.conflict("The event is settled, so it cannot be cancelled; correct its settlement instead");
        }
        if (event.stage() == Stage.CANCELLED) {
            return;
        }
        callOff(caller, event, "Cancelled by an operator; nothing will be paid");
    }

    /** Cancels an event whose window has overtaken it, unless it has moved on. */
    @Transactional
    public void lapse(Event seen) {
        repository
                .findLockedById(seen.getId())
                .filter(event -> event.stage() == seen.stage())
                .ifPresent(event -> callOff(
                        event.operator(), event, "Cancelled, because the window began before anything was awarded"));
    }

    /** Has the auction clear as soon as all resources are evaluated. */
    @Transactional
    public void closeBidding(Caller caller, UUID id) {
        Event event = lock(caller, id, "close an event's bidding");
        if (!event.stage().hasReached(Stage.CLEARING) && clock.instant().isBefore(event.closesAt())) {
            event.closeBidding(clock.instant());
            timeline.add(event, event.stage(), null, "An operator closed the bidding early");
        }
    }

    /** Has the event settle on the readings that it has. */
    @Transactional
    public void closeReadings(Caller caller, UUID id) {
        Event event = lock(caller, id, "stop an event's wait for readings");
        if (!event.stage().hasReached(Stage.MEASURING)) {
            throw Problems.conflict("The event is still " + Json.name(event.stage())
                    + ", so it is not waiting for readings; wait until it is measuring");
        }
        if (event.stage() == Stage.MEASURING && clock.instant().isBefore(event.readingsDueAt())) {
            event.closeReadings(clock.instant());
            timeline.add(event, event.stage(), null, "An operator stopped the wait for readings");
        }
    }

    @Transactional
    public void delete(Caller caller, UUID id) {
        Event event = lock(caller, id, "delete an event");
        if (!event.terms().rehearsal() || !event.stage().hasEnded()) {
            throw Problems.conflict("Only a rehearsal that has ended can be deleted; to stop this event, cancel it");
        }
        repository.delete(event);
    }

    private void callOff(Caller caller, Event event, String message) {
        auctions.cancelForEvent(caller, event.auctionId());
        sales.release(event);
        if (!event.terms().rehearsal()) {
            participants.findByEventIdOrderByResourceId(event.getId()).stream()
                    .filter(Participant::wasSignalled)
                    .forEach(winner -> publisher.publishEvent(
                            new SignalWithdrawn(Objects.requireNonNull(winner.awardId()), event.getId())));
        }
        timeline.add(event, event.stage(), null, message);
        event.enter(Stage.CANCELLED);
    }

    private Event lock(Caller caller, UUID id, String action) {
        caller.require(Role.OPERATOR, action);
        return repository.findLockedById(id).orElseThrow(() -> Problems.notFound("The event", id));
    }
}
