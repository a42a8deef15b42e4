package org.coolflex.market.resource;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.coolflex.intake.InvalidInputException;

/** A meter's mean power over an interval. */
public record Reading(
        @Schema(example = "2025-07-18T14:00:00-04:00") OffsetDateTime start,
        @Schema(example = "2025-07-18T14:15:00-04:00") OffsetDateTime end,

        @Schema(description = "The mean power; negative where the site exports", example = "412.5")
        double kw) {
    private static final Duration LONGEST = Duration.ofDays(1);
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2199;
    private static final double MOST_KW = 1e9;

    public Reading {
        if (start.getYear() < FIRST_YEAR || start.getYear() > LAST_YEAR) {
            throw new InvalidInputException("the start " + start + " is out of range; check its year");
        }
        long seconds = end.toEpochSecond() - start.toEpochSecond();
        if (seconds < 1 || seconds > LONGEST.plusHours(1).toSeconds()) {
            throw new InvalidInputException(
                    "a reading cannot last from " + start + " to " + end + "; give from a second to a day");
        }
        if (Double.isNaN(kw) || Math.abs(kw) > MOST_KW) {
            throw new InvalidInputException(kw + " kW is out of range; check its unit");
        }
    }
}
