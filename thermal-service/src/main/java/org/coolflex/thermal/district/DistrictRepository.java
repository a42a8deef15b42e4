package org.coolflex.thermal.district;

import org.coolflex.platform.store.OwnedRepository;

interface DistrictRepository extends OwnedRepository<DistrictEntity> {}
