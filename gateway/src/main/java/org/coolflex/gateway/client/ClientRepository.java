package org.coolflex.gateway.client;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.OwnedRepository;
import org.springframework.data.jpa.repository.Lock;

/** The stored clients. */
public interface ClientRepository extends OwnedRepository<Client> {
    default Optional<Client> findActive(UUID id) {
        return findById(id).filter(Client::isActive);
    }

    List<Client> findByRevokedAtAfter(Instant time);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Client> findLockedByRoleAndRevokedAtIsNullOrderById(Role role);
}
