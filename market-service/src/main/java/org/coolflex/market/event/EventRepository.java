package org.coolflex.market.event;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.Lock;

/**
 * The table of events. Aggregators see all real ones, and a viewer those that its organisation has a part in. Only
 * operators see rehearsals, whose prices would tell bidders each other's costs.
 */
public interface EventRepository extends OwnedRepository<Event> {
    /** Whoever changes an event or one of its participants holds this lock. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Event> findLockedById(UUID id);

    @Override
    default Specification<Event> visibleTo(Caller caller) {
        return (event, select, is) -> {
            if (caller.role() == Role.OPERATOR) {
                return is.conjunction();
            }
            var real = is.isFalse(event.get("rehearsal"));
            if (caller.role() == Role.AGGREGATOR) {
                return real;
            }
            var parts = select.subquery(UUID.class);
            var part = parts.from(Participant.class);
            parts.select(part.get("eventId")).where(is.equal(part.get("organisation"), caller.organisation()));
            return is.and(
                    real,
                    is.or(
                            is.equal(event.get("organisation"), caller.organisation()),
                            event.get("id").in(parts)));
        };
    }

    default Event require(UUID id, Caller caller) {
        return findOne(visibleTo(caller).and((event, select, is) -> is.equal(event.get("id"), id)))
                .orElseThrow(() -> Problems.notFound("The event", id));
    }
}
