package org.coolflex.thermal.weather;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.store.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps uploaded weather, and gives runs their steps of it. */
@Component
public class WeatherStore {
    private static final String RECORDS = "weather";
    private static final int MOST_HOURS = 366 * 24;
    private static final int MOST_STEPS = 6 * MOST_HOURS;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    private final WeatherRepository repository;
    private final Chunks chunks;

    WeatherStore(WeatherRepository repository, Chunks chunks) {
        this.repository = repository;
        this.chunks = chunks;
    }

    /**
     * Returns the weather of a run and of its warm-up. Answers 404 for weather that the caller may not see, and 400 for
     * dates that it lacks. It is quick enough to call when a job is submitted, so that such a request fails at once.
     */
    public StepWeather steps(
            UUID weatherId, Caller caller, OffsetDateTime start, int hours, int stepMinutes, Warnings warnings) {
        if (start.getYear() < FIRST_YEAR || start.getYear() > LAST_YEAR) {
            throw new InvalidInputException(
                    "start: " + start + " is out of range; give a year from " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        int count = stepCount(hours, stepMinutes);
        return read(weatherId, caller).steps(start, stepMinutes, count, warnings);
    }

    Weather read(UUID weatherId, Caller caller) {
        repository.require(weatherId, caller, "weatherId");
        return WeatherCodec.decode(chunks.get(weatherId, RECORDS, 0).as(WeatherCodec.FORMAT));
    }

    void add(Identity identity, @Nullable String name, Weather weather, List<String> warnings) {
        repository.save(new StoredWeather(identity, name, weather, warnings));
        chunks.put(identity.id(), RECORDS, 0, WeatherCodec.FORMAT, WeatherCodec.encode(weather));
    }

    @Transactional
    void delete(UUID id, Caller caller) {
        repository.delete(repository.require(id, caller, "Weather"));
        chunks.deleteAll(id);
    }

    private static int stepCount(int hours, int stepMinutes) {
        if (stepMinutes < 1 || 60 % stepMinutes != 0) {
            throw new InvalidInputException("stepMinutes: " + stepMinutes
                    + " does not divide an hour; give 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60");
        }
        int stepsPerHour = 60 / stepMinutes;
        int mostHours = Math.min(MOST_HOURS, MOST_STEPS / stepsPerHour);
        if (hours < 1 || hours > mostHours) {
            throw new InvalidInputException("hours: " + hours + " is out of range; give 1 to " + mostHours
                    + " for steps of " + stepMinutes + " minutes");
        }
        return hours * stepsPerHour;
    }
}
