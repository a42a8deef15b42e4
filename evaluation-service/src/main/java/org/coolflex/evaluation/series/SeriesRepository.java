package org.coolflex.evaluation.series;

import org.coolflex.platform.store.OwnedRepository;

interface SeriesRepository extends OwnedRepository<StoredSeries> {}
