package org.coolflex.market.microgrid.step;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.Measurements;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.market.microgrid.plan.MicrogridPlanRequest;
import org.coolflex.market.microgrid.site.Forecasts;
import org.coolflex.market.microgrid.site.MicrogridBattery;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** What is known at the start of a quarter hour. Profiles cover the next four hours; absent ones are the plan's. */
record MicrogridStepRequest(
        @Schema(description = "The start of one of the plan's quarter hours", example = "2025-07-18T11:15:00-04:00")
        OffsetDateTime time,

        @Schema(description = "The measured level; estimated unless given", example = "310") @PositiveOrZero @Nullable Double batteryKwh,

        @Schema(description = "Measured temperatures; the other rooms' are estimated", defaultValue = "[]")
        @Size(max = Sites.MOST_GROUPS) List<Reading> rooms,

        @Schema(description = "The real-time price and its forecast") @Nullable Profile pricePerKwh,

        @Schema(description = "Unless given, the plan's export price if it has one, or else the price") @Nullable Profile exportPricePerKwh,

        @Schema(description = "The most that the panels can give") @Nullable Profile pvKw,

        @Schema(description = "The load that is not steered") @Nullable Profile loadKw,

        @Schema(description = "The outdoor temperature") @Nullable Profile outdoorC,

        @Schema(description = "The sun on the windows") @Nullable Profile irradianceWPerM2,

        @Schema(
                description = "The billing period's metered peak, if higher than the setpoints'",
                defaultValue = "0",
                example = "0")
        @PositiveOrZero @Max(Sites.MOST_KW) double peakSoFarKw,

        @Schema(description = "The pull towards the plan", defaultValue = "{}")
        TrackingWeights tracking) {

    /** A measured temperature. */
    record Reading(
            @Schema(description = "A group's name or a fleet unit's id, as in the plan's rooms", example = "homes")
            String group,

            @Schema(description = "Its place in the group, from 0; all its rooms unless given", example = "0")
            @PositiveOrZero @Nullable Integer room,

            @Schema(description = "The temperature now", example = "23.6") @DecimalMin("-50") @DecimalMax("70") double indoorC) {}

    /** Which of the plan's quarter hours this is. */
    int quarter(MicrogridPlanRequest plan) {
        long quarter = Duration.between(plan.start(), time).dividedBy(Steps.LENGTH);
        int quarters = plan.hours() * Horizon.PER_HOUR;
        if (quarter < 0
                || quarter >= quarters
                || !Steps.timeOf(plan, (int) quarter).isEqual(time)) {
            throw new InvalidInputException(
                    "time: %s does not begin one of the plan's quarter hours; give one from %s to %s"
                            .formatted(time, Steps.timeOf(plan, 0), Steps.timeOf(plan, quarters - 1)));
        }
        return (int) quarter;
    }

    /** The estimate, corrected by what was measured. */
    State state(State estimate, Plan plan, @Nullable MicrogridBattery battery) {
        double capacityKwh = battery == null ? 0 : battery.capacityKwh();
        if (batteryKwh != null && batteryKwh > capacityKwh) {
            throw new InvalidInputException("batteryKwh: %s is more than the site's battery holds; give 0 to %s"
                    .formatted(batteryKwh, capacityKwh));
        }
        List<State.Run> runs = measurements(plan.problem().site().groups()).applyTo(estimate.runs(), plan);
        if (runs.size() > Steps.MOST_RUNS) {
            throw new InvalidInputException(
                    "rooms: with these, %d rooms differ, but the limit is %d; measure whole groups"
                            .formatted(runs.size(), Steps.MOST_RUNS));
        }
        return new State(Objects.requireNonNullElse(batteryKwh, estimate.batteryKwh()), runs);
    }

    Conditions conditions(Horizon horizon, Forecasts forecasts) {
        return forecasts.conditions("", pvKw, loadKw, outdoorC, irradianceWPerM2, horizon.conditions());
    }

    Tariff tariff(Horizon horizon, Forecasts forecasts) {
        Tariff planned = horizon.tariff().afterPeak(peakSoFarKw);
        return planned.withPrices(
                pricePerKwh == null ? planned.pricePerKwh() : forecasts.prices("pricePerKwh", pricePerKwh),
                exportPricePerKwh == null
                        ? planned.separateExportPerKwh()
                        : forecasts.prices("exportPricePerKwh", exportPricePerKwh));
    }

    private Measurements measurements(List<RoomGroup> groups) {
        Map<String, Integer> places = new HashMap<>();
        groups.forEach(group -> places.put(group.name(), places.size()));
        var measurements = new Measurements();
        for (int i = 0; i < rooms.size(); i++) {
            Reading reading = rooms.get(i);
            Integer group = places.get(reading.group);
            if (group == null) {
                throw new InvalidInputException(
                        "rooms[%d].group: the plan has no group \"%s\"; use a name from its rooms"
                                .formatted(i, reading.group));
            }
            int count = groups.get(group).count();
            if (reading.room != null && reading.room >= count) {
                throw new InvalidInputException(
                        "rooms[%d].room: %d is not in the group; give 0 to %d".formatted(i, reading.room, count - 1));
            }
            if (!measurements.add(group, reading.room, reading.indoorC)) {
                throw new InvalidInputException(
                        "rooms[%d]: an earlier entry measures the same; remove one of them".formatted(i));
            }
        }
        return measurements;
    }
}
