package org.coolflex.market.coordination;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.coordination.core.Standing;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.repository.Lock;

interface SeatRepository extends OwnedRepository<Seat> {
    Optional<Seat> findByCoordinationAndName(UUID coordination, String name);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Seat> findLockedByCoordinationAndName(UUID coordination, String name);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Seat> findLockedByCoordinationAndStandingOrderById(UUID coordination, Standing standing);
}
