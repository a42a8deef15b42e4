package org.coolflex.market.event;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.resource.Resource;
import org.coolflex.market.resource.ResourceRepository;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.stereotype.Component;

/** Chooses the resources that take part in an event. */
@Component
class Invitations {
    private final ResourceRepository resources;
    private final ParticipantRepository participants;

    Invitations(ResourceRepository resources, ParticipantRepository participants) {
        this.resources = resources;
        this.participants = participants;
    }

    /** Gives the named resources a part, or else all that are enrolled, and returns their number. */
    int invite(Event event, @Nullable List<UUID> named) {
        List<Resource> invited = named == null ? all() : named(named);
        participants.saveAll(invited.stream()
                .map(resource -> new Participant(UUID.randomUUID(), event.getId(), resource))
                .toList());
        return invited.size();
    }

    private List<Resource> all() {
        var first = resources.findAll(PageRequest.ofSize(EventRequest.MOST_RESOURCES));
        if (first.isEmpty()) {
            throw Problems.conflict(
                    "No resource is enrolled, so nobody could answer the event; have aggregators POST /resources first");
        }
        if (first.hasNext()) {
            throw new InvalidInputException(
                    "resourceIds: %d resources are enrolled, and an event takes %d; name those that may take part"
                            .formatted(first.getTotalElements(), EventRequest.MOST_RESOURCES));
        }
        return first.getContent();
    }

    private List<Resource> named(List<UUID> ids) {
        List<Resource> found = resources.findAllById(ids);
        Set<UUID> known = found.stream().map(Resource::getId).collect(Collectors.toSet());
        for (int i = 0; i < ids.size(); i++) {
            if (!known.contains(ids.get(i))) {
                throw Problems.notFound("resourceIds[" + i + "]", ids.get(i));
            }
        }
        return found;
    }
}
