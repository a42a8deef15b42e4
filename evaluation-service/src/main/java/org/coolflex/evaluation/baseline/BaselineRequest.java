package org.coolflex.evaluation.baseline;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.coolflex.evaluation.baseline.core.Adjustment;
import org.coolflex.evaluation.baseline.core.Calendar;
import org.coolflex.evaluation.baseline.core.Event;
import org.coolflex.evaluation.baseline.core.Rules;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** Asks what a meter would have shown without an event. */
record BaselineRequest(
        @Schema(description = "The meter's readings: a series of power or energy")
        UUID seriesId,

        @Schema(description = "When the event starts", example = "2025-07-18T14:00:00-04:00")
        OffsetDateTime start,

        @Schema(description = "When it ends, at most 24 hours later", example = "2025-07-18T16:00:00-04:00")
        OffsetDateTime end,

        @Schema(description = "The zone of the building's clocks", example = "America/New_York")
        ZoneId timeZone,

        @Schema(defaultValue = "ten-in-ten") Method method,

        @Schema(description = "What counts as delivery", defaultValue = "reduce")
        Direction direction,

        @Schema(description = "Local days of earlier events or outages", defaultValue = "[]")
        List<LocalDate> excludedDays,

        @Schema(description = "Local days that count as a weekend does", defaultValue = "[]")
        List<LocalDate> holidays,

        @Schema(description = "For high-x-of-y: how many days to keep; by default 5") @Positive @Nullable Integer x,

        @Schema(description = "For high-x-of-y: of how many; by default 10")
        @Positive @Max(Rules.LOOK_BACK_DAYS) @Nullable Integer y,

        @Schema(description = "How the 2nd to 4th hours before the event move the baseline", defaultValue = "ratio")
        Adjustment adjustment,

        @Schema(description = "The largest adjustment, as a share", defaultValue = "0.2")
        @PositiveOrZero @DecimalMax("1") double adjustmentCap) {
    private static final Duration LONGEST = Duration.ofHours(24);
    private static final int USUAL_X = 5;
    private static final int USUAL_Y = 10;
    private static final int LAST_YEAR = 2199;

    enum Method {
        TEN_IN_TEN,
        HIGH_X_OF_Y
    }

    Event event() {
        if (Math.abs(start.getYear()) > LAST_YEAR) {
            throw new InvalidInputException("start: " + start + " is out of range; check its year");
        }
        long seconds = end.toEpochSecond() - start.toEpochSecond();
        if (seconds <= 0 || seconds > LONGEST.toSeconds()) {
            throw new InvalidInputException(
                    "end: %s must be after start, by at most %d hours".formatted(end, LONGEST.toHours()));
        }
        return new Event(start.toEpochSecond(), end.toEpochSecond(), timeZone, direction);
    }

    Calendar calendar() {
        return new Calendar(Set.copyOf(holidays), Set.copyOf(excludedDays));
    }

    Rules rules() {
        if (method == Method.TEN_IN_TEN) {
            if (x != null || y != null) {
                throw new InvalidInputException(
                        (x == null ? "y" : "x") + ": ten-in-ten has no such setting; set method to high-x-of-y");
            }
            return Rules.tenInTen(event(), calendar(), adjustment, adjustmentCap);
        }
        int kept = Objects.requireNonNullElse(x, USUAL_X);
        int taken = Objects.requireNonNullElse(y, USUAL_Y);
        if (kept > taken) {
            throw new InvalidInputException(
                    "x: %d days cannot be kept of %d; give an x of at most y".formatted(kept, taken));
        }
        return Rules.highXOfY(kept, taken, adjustment, adjustmentCap);
    }
}
