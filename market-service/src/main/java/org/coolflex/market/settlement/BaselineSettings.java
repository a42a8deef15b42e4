package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/** How a meter's baseline is made. What is left out takes the default of {@code /baselines}. */
public record BaselineSettings(
        @Schema(description = "`ten-in-ten` or `high-x-of-y`", example = "high-x-of-y") @Nullable String method,

        @Schema(description = "For `high-x-of-y`: how many days are averaged", example = "4") @Nullable Integer x,

        @Schema(description = "For `high-x-of-y`: out of how many", example = "5") @Nullable Integer y,

        @Schema(description = "How the hours before the window move the baseline", example = "ratio") @Nullable String adjustment,

        @Schema(description = "The largest adjustment, as a share", example = "0.2") @Nullable Double adjustmentCap,

        @Schema(description = "Days to skip, besides those of a building's earlier awards", defaultValue = "[]")
        @Size(max = 366) List<LocalDate> excludedDays,

        @Schema(description = "Weekdays that count as days off", defaultValue = "[]") @Size(max = 366) List<LocalDate> holidays) {
    private static final String NONE = "none";
    private static final String HIGH_X_OF_Y = "high-x-of-y";
    private static final int MOST_DAYS = 45;
    private static final int USUAL_X = 5;
    private static final int USUAL_Y = 10;

    public boolean adjusts() {
        return !NONE.equals(adjustment);
    }

    public BaselineSettings unadjusted() {
        return new BaselineSettings(method, x, y, NONE, adjustmentCap, excludedDays, holidays);
    }

    /** Refuses now what {@code /baselines} would refuse when it is too late to ask again. */
    public void check(String field) {
        requireOneOf(field + ".method", method, List.of("ten-in-ten", HIGH_X_OF_Y));
        requireOneOf(field + ".adjustment", adjustment, List.of("ratio", "additive", NONE));
        if (adjustmentCap != null && (adjustmentCap < 0 || adjustmentCap > 1)) {
            throw new InvalidInputException(
                    field + ".adjustmentCap: " + adjustmentCap + " is out of range; give a share from 0 to 1");
        }
        checkDays(field);
    }

    private void checkDays(String field) {
        if (!HIGH_X_OF_Y.equals(method) && (x != null || y != null)) {
            throw new InvalidInputException(field + ": ten-in-ten has no x or y; set method to " + HIGH_X_OF_Y);
        }
        int kept = Objects.requireNonNullElse(x, USUAL_X);
        int taken = Objects.requireNonNullElse(y, USUAL_Y);
        if (kept < 1 || kept > taken || taken > MOST_DAYS) {
            throw new InvalidInputException(
                    "%s: %d days cannot be kept of %d; give an x from 1 to y, and a y of at most %d"
                            .formatted(field, kept, taken, MOST_DAYS));
        }
    }

    private static void requireOneOf(String field, @Nullable String value, List<String> known) {
        if (value != null && !known.contains(value)) {
            throw new InvalidInputException(
                    field + ": " + Texts.quote(value) + " is not known; give one of " + String.join(", ", known));
        }
    }
}
