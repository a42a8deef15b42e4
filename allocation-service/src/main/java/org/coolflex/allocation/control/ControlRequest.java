package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** An order for a fleet of on/off units, and how to carry it out. A run and a live controller take the same. */
public record ControlRequest(
        @Schema(description = "An uploaded fleet of your organisation")
        UUID fleetId,

        @Schema(description = "The version of its telemetry; the latest unless given") @Min(1) @Nullable Integer fleetVersion,

        @Schema(description = "Over the horizon") Profile outdoorC,

        @Schema(description = "Over the horizon, on each room's solar_m2", defaultValue = "{\"constant\": 0}")
        Profile irradianceWPerM2,

        @Schema(
                description =
                        "When the horizon begins. A run needs it; for a controller it is the order's start unless given",
                example = "2025-07-18T13:00:00+08:00")
        @Nullable OffsetDateTime start,

        @Schema(
                description =
                        "The horizon's length. A run needs it; a controller's ends 8 hours after the order unless given",
                example = "120")
        @Min(1) @Max(ControlHorizon.MOST_HOURS * 60) @Nullable Integer minutes,

        @Schema(description = "The time from one decision to the next", defaultValue = "10") @Min(1) @Max(300) int stepSeconds,

        ControlOrder order,

        @Schema(description = "How units are chosen; setpoint is for comparison", defaultValue = "priority")
        Strategy strategy,

        @Schema(description = "How far a room may go above its deadband", defaultValue = "1")
        @PositiveOrZero @DecimalMax("10") double allowedRiseK,

        @Schema(description = "How far a room may go below its deadband", defaultValue = "0")
        @PositiveOrZero @DecimalMax("10") double allowedDropK,

        @Schema(description = "How long a unit keeps each state", defaultValue = "180") @Min(0) @Max(3600) int lockoutSeconds,

        @Schema(
                description =
                        "How long units may take to carry out a command; with 0 it is expected by their next reading",
                defaultValue = "0")
        @Min(0) @Max(300) int responseSeconds,

        @Schema(description = "For state-queue: how many K-means groups", defaultValue = "3") @Min(1) @Max(50) int groups,

        @Schema(
                description = "For state-queue: whether sparse modules are filled from dense ones",
                defaultValue = "true")
        boolean preTransfer,

        @Schema(description = "For the groups, and for the simulated fleet's draws", defaultValue = "1")
        long seed,

        @Schema(description = "For a run only: how the simulated fleet differs from its model") @Nullable Simulation simulation) {

    /** What the controller is not told. */
    public record Simulation(
            @Schema(
                    description =
                            "Rooms begin as last reported, evenly over their deadbands, or skewed to the warm end",
                    defaultValue = "telemetry")
            Scenario.Start initialState,

            @Schema(
                    description = "The share of units that ignore commands and follow their own thermostats",
                    defaultValue = "0",
                    example = "0.1")
            @PositiveOrZero @DecimalMax("1") double ignoringShare,

            @Schema(
                    description =
                            "Each unit's resistance, capacity, eer and rating are each off by this share, up or down at random",
                    defaultValue = "0",
                    example = "0.2")
            @PositiveOrZero @DecimalMax("0.5") double modelError,

            @Schema(description = "All four are off by this share, the same way in every unit", defaultValue = "0")
            @DecimalMin("-0.5") @DecimalMax("0.5") double modelBias) {}

    Rules rules() {
        return new Rules(
                order.direction(),
                strategy,
                preTransfer,
                stepSeconds,
                allowedRiseK,
                allowedDropK,
                lockoutSeconds,
                responseSeconds);
    }

    Scenario scenario() {
        Simulation given = simulation != null ? simulation : new Simulation(Scenario.Start.TELEMETRY, 0, 0, 0);
        return new Scenario(given.initialState, given.ignoringShare, given.modelError, given.modelBias, seed);
    }
}
