package org.coolflex.thermal.weather;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.Texts;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Weather", description = "Temperature, sun and wind, from an EPW file or a table")
@RestController
@RequestMapping("/api/v1/weather")
class WeatherController {
    private final WeatherRepository repository;
    private final WeatherStore store;
    private final Clock clock;

    WeatherController(WeatherRepository repository, WeatherStore store, Clock clock) {
        this.repository = repository;
        this.store = store;
        this.clock = clock;
    }

    @Operation(summary = "Upload an EPW file, or a table of time, temperature, irradiance and wind")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<WeatherView> upload(
            @Parameter(description = "A label of your own", example = "Philadelphia, typical year")
                    @RequestParam(required = false)
                    @Nullable String name,
            @Parameter(description = "The zone of a table's times that have no offset", example = "America/New_York")
                    @RequestParam(required = false)
                    @Nullable String timeZone,
            @Parameter(description = "day-first or month-first, for a table whose dates could be either")
                    @RequestParam(required = false)
                    @Nullable String dateOrder,
            Upload upload,
            Creation creation) {
        TimeSettings settings = TimeSettings.parse(timeZone, dateOrder);
        String label = name == null ? null : Texts.clean(name);
        Warnings warnings = new Warnings();
        UUID id = creation.once(
                upload.digest(),
                () -> Weather.read(upload.file(), settings, warnings),
                (identity, weather) -> store.add(identity, label, weather, warnings.lines()));
        return creation.created(id, get(id, creation.caller()));
    }

    @Operation(summary = "List uploaded weather")
    @GetMapping
    Page<WeatherView> list(PageQuery query, Caller caller) {
        return repository.page(caller, query).map(StoredWeather::view);
    }

    @Operation(summary = "Read what a weather file covers, and its warnings")
    @GetMapping("/{id}")
    WeatherView get(@PathVariable UUID id, Caller caller) {
        return repository.require(id, caller, "Weather").view();
    }

    @Operation(summary = "Read the weather of each step that a run would use")
    @GetMapping("/{id}/steps")
    WeatherSteps steps(
            @PathVariable UUID id,
            @Parameter(example = "2025-07-18T00:00-05:00") @RequestParam OffsetDateTime start,
            @RequestParam(defaultValue = "24") int hours,
            @Parameter(description = "A divisor of 60") @RequestParam(defaultValue = "10") int stepMinutes,
            Caller caller) {
        Warnings warnings = new Warnings();
        StepWeather steps = store.steps(id, caller, start, hours, stepMinutes, warnings);
        return new WeatherSteps(stepMinutes, steps.warmUp(), steps.horizon(), warnings.lines());
    }

    @Operation(summary = "Find the whole day with the highest mean temperature")
    @GetMapping("/{id}/hottest-day")
    HottestDay hottestDay(@PathVariable UUID id, Caller caller) {
        return HottestDay.of(store.read(id, caller), clock);
    }

    @Operation(summary = "Delete weather; results that used it stay readable")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        store.delete(id, caller);
    }
}
