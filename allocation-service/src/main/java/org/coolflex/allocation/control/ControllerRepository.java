package org.coolflex.allocation.control;

import org.coolflex.platform.store.LockingRepository;

interface ControllerRepository extends LockingRepository<ControllerEntity> {}
