package org.coolflex.evaluation.fleet;

import org.coolflex.platform.store.LockingRepository;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.repository.Lock;

interface FleetRepository extends LockingRepository<FleetEntity> {
}
