package org.coolflex.evaluation.fleet;

import org.coolflex.platform.store.LockingRepository;

interface FleetRepository extends LockingRepository<FleetEntity> {}
