package org.coolflex.platform.job;

import java.util.UUID;
import org.coolflex.platform.store.LockingRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

/** The stored jobs of every kind. */
interface JobRepository extends LockingRepository<Job> {

    /** Stores an attempt's progress. Returns 0 if the job was cancelled, deleted or given to another attempt. */
    @Transactional
    @Modifying
    @Query(
            "update Job set progress = :progress, stage = :stage where id = :id and turn = :turn and attempts = :attempt and status = RUNNING")
    int report(UUID id, int turn, int attempt, double progress, @Nullable String stage);
}
