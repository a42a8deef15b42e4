package org.coolflex.market.microgrid.site;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.BiFunction;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.jspecify.annotations.Nullable;

/** When rooms are in use, and how far their band widens at other times. */
public record RoomOccupancy(
        @Schema(description = "The occupied hours, by the local clock") @Size(max = 100) List<Period> periods,

        @Schema(description = "How much warmer a vacant room may be", defaultValue = "4", example = "4")
        @PositiveOrZero @Max(50) double vacantRiseK,

        @Schema(description = "How much cooler it may be", defaultValue = "0", example = "1") @PositiveOrZero @Max(50) double vacantDropK) {

    /** Hours of the day, which run past midnight if the second is the smaller. */
    public record Period(
            @Schema(description = "When people arrive", example = "8") @Min(0) @Max(23) int fromHour,

            @Schema(description = "When they leave", example = "18") @Min(0) @Max(24) int toHour,

            @Schema(description = "The days on which they arrive; every day unless given") @Nullable List<DayOfWeek> days) {

        public Period {
            if (fromHour == toHour) {
                throw new InvalidInputException(
                        "fromHour and toHour are both " + toHour + "; for the whole day give 0 and 24");
            }
        }

        boolean covers(OffsetDateTime time) {
            boolean pastMidnight = toHour < fromHour && time.getHour() < toHour;
            boolean sameDay = time.getHour() >= fromHour && (toHour < fromHour || time.getHour() < toHour);
            return (pastMidnight || sameDay)
                    && (days == null || days.contains(time.getDayOfWeek().minus(pastMidnight ? 1 : 0)));
        }
    }

    /** Gives the band that goes with an occupied room's limits, over hours that begin at the given local times. */
    static BiFunction<Double, Double, Comfort> bands(@Nullable RoomOccupancy occupancy, List<OffsetDateTime> hours) {
        if (occupancy == null) {
            return Comfort::always;
        }
        boolean[] occupied = new boolean[hours.size()];
        for (int hour = 0; hour < occupied.length; hour++) {
            OffsetDateTime time = hours.get(hour);
            occupied[hour] = occupancy.periods.stream().anyMatch(period -> period.covers(time));
        }
        return (minC, maxC) -> new Comfort(minC, maxC, occupancy.vacantDropK, occupancy.vacantRiseK, occupied);
    }
}
