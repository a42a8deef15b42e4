package org.coolflex.market.microgrid.step;

import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.store.OwnedRepository;

interface StepRepository extends OwnedRepository<StepEntity> {
    Optional<StepEntity> findByPlanIdAndQuarter(UUID planId, int quarter);

    Optional<StepEntity> findFirstByPlanIdAndQuarterLessThanOrderByQuarterDesc(UUID planId, int quarter);
}
