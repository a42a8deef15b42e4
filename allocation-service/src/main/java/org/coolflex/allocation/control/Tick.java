package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.platform.profile.Measure;
import org.jspecify.annotations.Nullable;

/** A live fleet's telemetry at one moment. */
public record Tick(
        @Schema(
                description = "Later than the last tick's; the last tick itself may be repeated",
                example = "2025-07-18T13:00:00+08:00")
        OffsetDateTime time,

        @Schema(description = "The units that have reported; the others get no command")
        List<Reading> units,

        @Schema(
                description =
                        "The whole fleet's metered power. Without it, running units are taken to draw their ratings",
                example = "2066")
        @PositiveOrZero @DecimalMax("10000000000") @Nullable Double powerKw) {

    /** One unit's state. */
    public record Reading(
            @Schema(example = "unit-1") String unitId,
            @Schema(example = "26.2") double indoorC,
            @Schema(example = "true") boolean on,

            @Schema(description = "When it was read, if that was before the tick") @Nullable OffsetDateTime time) {}

    /** The readings in the fleet's order, given each unit's place in it. */
    Readings readings(Map<String, Integer> places) {
        double[] ageSeconds = new double[places.size()];
        double[] indoorC = new double[places.size()];
        boolean[] on = new boolean[places.size()];
        Arrays.fill(ageSeconds, Double.NaN);
        for (int row = 0; row < units.size(); row++) {
            Reading reading = units.get(row);
            Integer unit = places.get(reading.unitId);
            if (unit == null || !Double.isNaN(ageSeconds[unit])) {
                throw new InvalidInputException("units[%d].unitId: %s %s"
                        .formatted(
                                row,
                                Texts.quote(reading.unitId),
                                unit == null
                                        ? "is not in this controller's fleet; leave it out"
                                        : "is listed twice; give its latest reading only"));
            }
            if (!Measure.TEMPERATURE.admits(reading.indoorC)) {
                throw Measure.TEMPERATURE.refusal("units[" + row + "].indoorC", reading.indoorC);
            }
            // A unit's clock may run a little ahead.
            ageSeconds[unit] = reading.time == null ? 0 : Math.max(0, secondsSince(reading.time));
            indoorC[unit] = reading.indoorC;
            on[unit] = reading.on;
        }
        return new Readings(ageSeconds, indoorC, on, powerKw == null ? Double.NaN : powerKw);
    }

    double secondsSince(OffsetDateTime earlier) {
        Duration since = Duration.between(earlier, time);
        return since.toSeconds() + since.toNanosPart() / 1e9;
    }
}
