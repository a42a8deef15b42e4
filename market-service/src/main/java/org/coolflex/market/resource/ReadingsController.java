package org.coolflex.market.resource;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.profile.Span;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Resources")
@RestController
@RequestMapping("/api/v1/resources/{id}/readings")
class ReadingsController {
    private static final Duration LONGEST = Duration.ofDays(62);
    private final ResourceRepository repository;
    private final Readings readings;
    private final SeriesReadings series;

    /** Readings for a meter, in one of two ways. */
    record NewReadings(
            @Schema(description = "An uploaded series of power or energy") @Nullable UUID seriesId,

            @Schema(
                    description = "In place of a series",
                    example =
                            "[{\"start\": \"2025-07-18T14:00:00-04:00\", \"end\": \"2025-07-18T14:15:00-04:00\", \"kw\": 412.5}]")
            @Nullable List<Reading> readings) {
        NewReadings {
            if ((seriesId == null) == (readings == null)) {
                throw new InvalidInputException("give exactly one of seriesId and readings");
            }
        }
    }

    /** How many readings were stored. */
    record ReadingsReceipt(int count) {}

    /** What a meter has for some time. A reading that crosses midnight in UTC comes in two parts. */
    record MeterReadings(List<Reading> readings) {}

    ReadingsController(ResourceRepository repository, Readings readings, SeriesReadings series) {
        this.repository = repository;
        this.readings = readings;
        this.series = series;
    }

    @Operation(summary = "Add readings to a resource's meter; they replace any that they overlap")
    @PostMapping
    ReadingsReceipt add(@PathVariable UUID id, @RequestBody NewReadings request, Caller caller) {
        repository.require(id, caller, ResourceRepository.NOUN);
        List<Reading> fresh = request.seriesId() != null
                ? series.read(caller, "seriesId", request.seriesId())
                : Objects.requireNonNull(request.readings());
        readings.record(id, fresh);
        return new ReadingsReceipt(fresh.size());
    }

    @Operation(summary = "Read up to 62 days of a meter's readings")
    @GetMapping
    MeterReadings read(
            @PathVariable UUID id,
            @Parameter(description = "By default a day before the end", example = "2025-07-18T00:00-04:00")
                    @RequestParam(required = false)
                    @Nullable OffsetDateTime start,
            @Parameter(description = "By default the end of the last reading", example = "2025-07-19T00:00-04:00")
                    @RequestParam(required = false)
                    @Nullable OffsetDateTime end,
            Caller caller) {
        ZoneId zone = repository
                .require(id, caller, ResourceRepository.NOUN)
                .terms()
                .meter()
                .timeZone();
        Optional<OffsetDateTime> last =
                Optional.ofNullable(end).or(() -> readings.covered(id, zone).map(Span::end));
        if (last.isEmpty()) {
            return new MeterReadings(List.of());
        }
        long to = last.get().toEpochSecond();
        long from = start == null ? to - Duration.ofDays(1).toSeconds() : start.toEpochSecond();
        if (to - from > LONGEST.toSeconds() || (end != null && to <= from)) {
            throw new InvalidInputException("start: %s must be before the end, %s, by at most %d days"
                    .formatted(start, last.get(), LONGEST.toDays()));
        }
        Intervals kw = readings.between(id, from, to);
        return new MeterReadings(IntStream.range(0, kw.size())
                .mapToObj(i -> new Reading(
                        OffsetDateTime.ofInstant(Instant.ofEpochSecond(kw.start(i)), zone),
                        OffsetDateTime.ofInstant(Instant.ofEpochSecond(kw.end(i)), zone),
                        kw.value(i)))
                .toList());
    }
}
