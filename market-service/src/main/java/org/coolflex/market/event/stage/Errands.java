package org.coolflex.market.event.stage;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.NotYet;
import org.coolflex.market.event.errand.Round;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.problem.Problem;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Goes round an event's resources, so that one that is slow or fails holds up or harms no other. */
@Component
class Errands {
    private static final Set<Integer> PASSING = Set.of(401, 429, 500, 502, 503, 504);
    private final ServiceClient services;
    private final Progress progress;
    private final Clock clock;
    private final int mostStalls;

    /** Stalls are counted and not timed, so that this service's own outage does not use them up. */
    Errands(
            ServiceClient services,
            Progress progress,
            Clock clock,
            @Value("${coolflex.event-tries:600}") int mostStalls) {
        this.services = services;
        this.progress = progress;
        this.clock = clock;
        this.mostStalls = mostStalls;
    }

    /**
     * Tries the work for each participant and records what comes of it. Tells whether all of them are through.
     *
     * @param failure what becomes of a participant whose work fails for the given reason
     */
    boolean complete(
            Event event,
            List<Participant> participants,
            Function<Errand, Progress.Change> work,
            Function<String, Progress.Change> failure) {
        boolean all = true;
        var round = new Round(services);
        for (Participant participant : participants) {
            Optional<Progress.Change> outcome = attempt(new Errand(round, progress, event, participant), work, failure);
            outcome.ifPresent(change -> progress.change(event, participant, change));
            all &= outcome.isPresent();
        }
        return all;
    }

    private Optional<Progress.Change> attempt(
            Errand errand, Function<Errand, Progress.Change> work, Function<String, Progress.Change> failure) {
        Participant participant = errand.participant();
        try {
            return Optional.of(work.apply(errand));
        } catch (NotYet waiting) {
            if (participant.stalls() > 0) {
                progress.countStalls(participant, 0);
            }
            return Optional.empty();
        } catch (RuntimeException fault) {
            Problem problem = Problem.of(fault);
            if (PASSING.contains(problem.status()) && mayWait(errand)) {
                progress.countStalls(participant, participant.stalls() + 1);
                return Optional.empty();
            }
            return Optional.of(failure.apply(problem.detail()));
        }
    }

    private boolean mayWait(Errand errand) {
        return errand.participant().stalls() + 1 < mostStalls
                || clock.instant().isBefore(errand.event().outageBearableUntil());
    }
}
