package org.coolflex.platform.store;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.NoRepositoryBean;

/** A repository of resources that change. A row's lock puts the changes of all replicas in one line. */
@NoRepositoryBean
public interface LockingRepository<E extends Owned> extends OwnedRepository<E> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<E> findLockedById(UUID id);

    /** As {@link #require}, and locked until the transaction ends. */
    default E lock(UUID id, Caller caller, String what) {
        return findLockedById(id)
                .filter(found -> caller.maySee(found.organisation()))
                .orElseThrow(() -> Problems.notFound(what, id));
    }
}
