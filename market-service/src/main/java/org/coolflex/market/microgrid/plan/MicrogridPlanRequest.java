package org.coolflex.market.microgrid.plan;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.site.MicrogridSite;
import org.coolflex.market.microgrid.site.Ordered;
import org.coolflex.market.microgrid.site.Pricing;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.market.microgrid.site.Windows;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** A day to plan. */
public record MicrogridPlanRequest(
        @Schema(description = "When the first hour begins", example = "2025-07-18T00:00:00-04:00")
        OffsetDateTime start,

        @Schema(
                description = "Elapsed hours: 23 or 25 on a day when the clocks change",
                defaultValue = "24",
                example = "24")
        @Min(1) @Max(PlanProblem.MOST_HOURS) int hours,

        @Schema(
                description = "The clock of occupancy and of the result's times; otherwise the start's offset",
                type = "string",
                example = "America/New_York")
        @Nullable ZoneId timeZone,

        @Schema(description = "The equipment and its forecasts")
        MicrogridSite site,

        @Schema(description = "The day-ahead price") Profile pricePerKwh,

        @Schema(description = "What exports earn; the price unless given") @Nullable Profile exportPricePerKwh,

        @Schema(description = "Added to the price of imports", defaultValue = "0", example = "0.01")
        @PositiveOrZero @Max(MOST) double feePerKwh,

        @Schema(description = "For each time that a room's unit starts or stops", defaultValue = "0", example = "0.001")
        @PositiveOrZero @Max(MOST) double switchCost,

        @Schema(
                description = "Wear, on each kWh charged and each kWh discharged",
                defaultValue = "0",
                example = "0.005")
        @PositiveOrZero @Max(MOST) double batteryCostPerKwh,

        @Schema(description = "On the highest hourly import above peakSoFarKw", defaultValue = "0", example = "0")
        @PositiveOrZero @Max(MOST) double peakChargePerKw,

        @Schema(description = "The peak that the billing period already has", defaultValue = "0", example = "0")
        @PositiveOrZero @Max(Sites.MOST_KW) double peakSoFarKw,

        @Schema(description = "Windows that pay for importing more", defaultValue = "[]") @Size(max = Windows.MOST) List<Window> regulation)
        implements Pricing {

    /** A peak-regulation window. */
    public record Window(
            @Schema(description = "On one of the plan's hours", example = "2025-07-18T11:00:00-04:00")
            OffsetDateTime start,

            @Schema(description = "On a later one, or the plan's end", example = "2025-07-18T14:00:00-04:00")
            OffsetDateTime end,

            @Schema(description = "Paid for each kW offered, for each hour", example = "0.03")
            @PositiveOrZero @Max(MOST) double pricePerKwh,

            @Schema(description = "The least offer other than none", example = "50") @PositiveOrZero @Max(Sites.MOST_KW) double minKw,

            @Schema(description = "The largest offer", example = "300") @PositiveOrZero double maxKw) {

        public Window {
            Ordered.require("minKw", minKw, "maxKw", maxKw);
        }
    }

    /** When each hour begins, by the site's clock. */
    List<OffsetDateTime> times() {
        return grid().times(timeZone);
    }

    TimeGrid grid() {
        return new TimeGrid(start, Duration.ofHours(1), hours);
    }

    List<RegulationWindow> windows() {
        List<RegulationWindow> windows = new ArrayList<>();
        for (Window window : regulation) {
            String field = "regulation[" + windows.size() + "]";
            int firstHour = hourOf(field + ".start", window.start);
            int endHour = hourOf(field + ".end", window.end);
            if (endHour <= firstHour) {
                throw new InvalidInputException(
                        "%s.end: %s is not after the window's start; give a later time".formatted(field, window.end));
            }
            windows.add(new RegulationWindow(firstHour, endHour, window.pricePerKwh, window.minKw, window.maxKw));
        }
        return Windows.apart(windows);
    }

    private int hourOf(String field, OffsetDateTime time) {
        long hour = Duration.between(start, time).toHours();
        if (hour < 0 || hour > hours || !start.plusHours(hour).isEqual(time)) {
            throw new InvalidInputException(
                    "%s: %s is not on one of the plan's hours; give a whole number of hours from %s, up to %s"
                            .formatted(field, time, start, grid().end()));
        }
        return (int) hour;
    }
}
