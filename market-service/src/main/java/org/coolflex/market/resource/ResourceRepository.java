package org.coolflex.market.resource;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.repository.Lock;

/** The table of resources. */
public interface ResourceRepository extends OwnedRepository<Resource> {
    String NOUN = "The resource";

    Optional<Resource> findByOrganisationAndName(String organisation, String name);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Resource> findLockedById(UUID id);
}
