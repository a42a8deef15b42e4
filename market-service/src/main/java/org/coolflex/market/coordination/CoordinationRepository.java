package org.coolflex.market.coordination;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface CoordinationRepository extends JpaRepository<Coordination, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Coordination> findLockedById(UUID id);
}
