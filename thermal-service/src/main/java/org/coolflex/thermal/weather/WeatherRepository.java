package org.coolflex.thermal.weather;

import org.coolflex.platform.store.OwnedRepository;

interface WeatherRepository extends OwnedRepository<StoredWeather> {}
