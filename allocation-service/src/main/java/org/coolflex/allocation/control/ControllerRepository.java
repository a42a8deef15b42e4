package org.coolflex.allocation.control;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.repository.Lock;

interface ControllerRepository extends OwnedRepository<ControllerEntity> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<ControllerEntity> findLockedById(UUID id);
}
