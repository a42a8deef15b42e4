package org.coolflex.market.microgrid.study;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.study.StudyProblem;
import org.coolflex.market.microgrid.site.MicrogridSite;
import org.coolflex.market.microgrid.site.Ordered;
import org.coolflex.market.microgrid.site.Pricing;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.market.microgrid.site.Windows;
import org.coolflex.market.microgrid.step.TrackingWeights;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Days to live through. The site's profiles are what really happens; decisions see forecasts of them. */
record MicrogridStudyRequest(
        @Schema(description = "The midnight at which the first day begins", example = "2025-07-01T00:00:00-04:00")
        OffsetDateTime start,

        @Schema(description = "Calendar days", defaultValue = "30", example = "30") @Min(1) @Max(366) int days,

        @Schema(
                description = "The clock of days, windows and occupancy; otherwise the start's offset",
                type = "string",
                example = "America/New_York")
        @Nullable ZoneId timeZone,

        @Schema(description = "The equipment, with profiles that cover all the days")
        MicrogridSite site,

        @Schema(description = "The day-ahead price") Profile pricePerKwh,
        @Schema(description = "The real-time price") Profile realTimePricePerKwh,

        @Schema(description = "What exports earn in both markets; each market's price unless given") @Nullable Profile exportPricePerKwh,

        @Schema(description = "Added to the price of imports", defaultValue = "0", example = "0.01")
        @PositiveOrZero @Max(MOST) double feePerKwh,

        @Schema(description = "For each planned start or stop of a room's unit", defaultValue = "0", example = "0.001")
        @PositiveOrZero @Max(MOST) double switchCost,

        @Schema(description = "Wear, on each kWh charged and each kWh discharged", defaultValue = "0", example = "0")
        @PositiveOrZero @Max(MOST) double batteryCostPerKwh,

        @Schema(
                description = "Charged once, on the study's highest import above peakSoFarKw",
                defaultValue = "0",
                example = "0")
        @PositiveOrZero @Max(MOST) double peakChargePerKw,

        @Schema(description = "The peak that is already paid for", defaultValue = "0", example = "0")
        @PositiveOrZero @Max(Sites.MOST_KW) double peakSoFarKw,

        @Schema(description = "Windows that open every day", defaultValue = "[]") @Size(max = Windows.MOST) List<DailyWindow> regulation,

        @Schema(
                description = "Further sizes of the site's battery; its power grows in proportion",
                defaultValue = "[]",
                example = "[300, 1200]")
        @Size(max = 8) List<Double> batteryCapacitiesKwh,

        @Schema(description = "Let decisions see the real PV and prices, as no real site can", defaultValue = "false")
        boolean perfectForesight,

        @Schema(
                description = "The relative deviation of PV's day-ahead forecast",
                defaultValue = "0.12",
                example = "0.12")
        @PositiveOrZero @DecimalMax("1") double dayAheadPvError,

        @Schema(
                description = "The same for each quarter hour of a fresh forecast",
                defaultValue = "0.005",
                example = "0.005")
        @PositiveOrZero @DecimalMax("1") double stepPvError,

        @Schema(
                description = "How fast a spread between the two prices is expected to fade",
                defaultValue = "1",
                example = "1")
        @DecimalMin("0.01") double spreadHalfLifeHours,

        @Schema(description = "The pull towards the plan", defaultValue = "{}")
        TrackingWeights tracking,

        @Schema(description = "Seeds the forecast errors", defaultValue = "0", example = "0")
        long seed)
        implements Pricing {

    /** A peak-regulation window, by the local clock. */
    record DailyWindow(
            @Schema(description = "When it opens", example = "11") @Min(0) @Max(23) int fromHour,

            @Schema(description = "When it closes", example = "14") @Min(1) @Max(24) int toHour,

            @Schema(description = "Paid for each kW offered, for each hour", example = "0.03")
            @PositiveOrZero @Max(MOST) double pricePerKwh,

            @Schema(description = "The least offer other than none", example = "50") @PositiveOrZero @Max(Sites.MOST_KW) double minKw,

            @Schema(description = "The largest offer", example = "300") @PositiveOrZero double maxKw) {

        DailyWindow {
            Ordered.require("minKw", minKw, "maxKw", maxKw);
            if (toHour <= fromHour) {
                throw new InvalidInputException(
                        "toHour (%d) is not after fromHour (%d); split a window that runs past midnight"
                                .formatted(toHour, fromHour));
            }
        }

        private RegulationWindow on(ZonedDateTime midnight) {
            return new RegulationWindow(
                    elapsed(midnight, fromHour), elapsed(midnight, toHour), pricePerKwh, minKw, maxKw);
        }
    }

    List<StudyProblem.Day> calendar() {
        ZonedDateTime first = start.atZoneSameInstant(timeZone == null ? start.getOffset() : timeZone);
        if (!first.equals(first.toLocalDate().atStartOfDay(first.getZone()))) {
            throw new InvalidInputException(
                    "start: it is %s by the local clock; give a midnight".formatted(first.toLocalTime()));
        }
        return IntStream.range(0, days)
                .mapToObj(day -> first.toLocalDate().plusDays(day).atStartOfDay(first.getZone()))
                .map(midnight -> new StudyProblem.Day(
                        (int) Duration.between(first, midnight).toHours(),
                        elapsed(midnight, 24),
                        Windows.apart(regulation.stream()
                                        .map(window -> window.on(midnight))
                                        .toList())
                                .stream()
                                .filter(window -> window.endHour() > window.firstHour())
                                .toList()))
                .toList();
    }

    double capacityKwh() {
        return site.battery() == null ? 0 : site.battery().capacityKwh();
    }

    double[] batteryFactors() {
        for (double kwh : batteryCapacitiesKwh) {
            if (capacityKwh() == 0) {
                throw new InvalidInputException(
                        "batteryCapacitiesKwh: there is no battery to resize; add site.battery");
            }
            if (kwh < 0 || kwh > 100 * capacityKwh()) {
                throw new InvalidInputException(
                        "batteryCapacitiesKwh: %s is out of range; give 0 to 100 times the site's capacity"
                                .formatted(kwh));
            }
        }
        return batteryCapacitiesKwh.stream()
                .mapToDouble(kwh -> kwh / capacityKwh())
                .toArray();
    }

    /** The hours from a midnight until the clock shows an hour. */
    private static int elapsed(ZonedDateTime midnight, int clockHour) {
        Duration elapsed = Duration.between(
                midnight,
                midnight.toLocalDate().atStartOfDay().plusHours(clockHour).atZone(midnight.getZone()));
        if (elapsed.toMinutesPart() != 0) {
            throw new InvalidInputException("timeZone: its clock moves by part of an hour on %s; give a fixed offset"
                    .formatted(midnight.toLocalDate()));
        }
        return (int) elapsed.toHours();
    }
}
