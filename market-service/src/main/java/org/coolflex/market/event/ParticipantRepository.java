package org.coolflex.market.event;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.resource.Obligations;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The table of resources' parts in events. */
public interface ParticipantRepository extends JpaRepository<Participant, UUID>, Obligations {
    List<Participant> findByEventIdOrderByResourceId(UUID eventId);

    List<Participant> findByEventIdAndOrganisationOrderByResourceId(UUID eventId, String organisation);

    List<Participant> findByEventIdAndStatusInOrderByResourceId(UUID eventId, Collection<Participant.Status> statuses);

    default List<Participant> in(Event event, Participant.Status... statuses) {
        return findByEventIdAndStatusInOrderByResourceId(event.getId(), List.of(statuses));
    }

    @Override
    @Query(nativeQuery = true, value = """
            select event.id from participant join event on event.id = event_id
            where resource_id = ?1 and stage not in ('SETTLED', 'CANCELLED')
              and status in ('EVALUATING', 'EVALUATED', 'AWARDED', 'DISPATCHED', 'DISPATCH_FAILED')
            limit 1""")
    Optional<UUID> eventCountingOn(UUID resourceId);
}
