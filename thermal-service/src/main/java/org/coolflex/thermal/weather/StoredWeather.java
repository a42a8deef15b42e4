package org.coolflex.thermal.weather;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.util.List;
import org.coolflex.intake.weather.Weather;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** What is listed of an uploaded weather file. */
@Entity
@Table(name = "weather")
class StoredWeather extends Owned {
    private @Nullable String name;

    @Enumerated(EnumType.STRING)
    private Weather.Format format;

    private double hours;
    private String coverage;
    private List<String> warnings;

    protected StoredWeather() {}

    StoredWeather(Identity identity, @Nullable String name, Weather weather, List<String> warnings) {
        super(identity);
        this.name = name;
        this.format = weather.format();
        this.hours = weather.timeline().hours();
        this.coverage = weather.timeline().coverage();
        this.warnings = warnings;
    }

    WeatherView view() {
        // Whole hours are written without a fraction, so that a client can read them as a count.
        BigDecimal shown = BigDecimal.valueOf(hours).setScale(hours % 1 == 0 ? 0 : 4, RoundingMode.HALF_EVEN);
        return new WeatherView(
                getId(), organisation(), createdAt().atOffset(ZoneOffset.UTC), name, format, shown, coverage, warnings);
    }
}
