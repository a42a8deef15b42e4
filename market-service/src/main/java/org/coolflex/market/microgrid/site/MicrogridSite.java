package org.coolflex.market.microgrid.site;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** A site, as requests describe it. */
public record MicrogridSite(
        @Schema(description = "The most that the panels can give; a plan may curtail it")
        Profile pvKw,

        @Schema(description = "The load that is not steered")
        Profile loadKw,

        @Schema(description = "Needed if there are rooms") @Nullable Profile outdoorC,

        @Schema(description = "The sun on the rooms' windows; none unless given") @Nullable Profile irradianceWPerM2,

        @Schema(description = "No limit unless given", example = "1200") @PositiveOrZero @Nullable Double importLimitKw,

        @Schema(description = "No limit unless given; 0 forbids export", example = "0") @PositiveOrZero @Nullable Double exportLimitKw,

        @Schema(description = "None unless given") @Nullable MicrogridBattery battery,

        @Schema(description = "Groups of rooms that are alike") @Size(max = Sites.MOST_GROUPS) @Nullable List<MicrogridRooms> rooms,

        @Schema(description = "A fleet, each of whose units is a room with the band setpoint ± tolerance") @Nullable UUID fleetId,

        @Schema(description = "How the fleet is read", defaultValue = "{}")
        FleetUse fleet,

        @Schema(description = "For the fleet, and for groups without their own; otherwise rooms are always occupied")
        @Nullable RoomOccupancy occupancy) {

    /** How a fleet's units become rooms. */
    public record FleetUse(
            @Schema(
                    description = "A running unit's least power, as a share of its rating",
                    defaultValue = "0.05",
                    example = "0.05")
            @PositiveOrZero @Max(1) double minPowerShare,

            @Schema(description = "The version of its telemetry; the latest unless given", example = "1")
            @Min(1) @Nullable Integer version,

            @Schema(
                    description = "The outdoor temperature when its telemetry was taken, if the fleet does not tell",
                    example = "34")
            @Nullable Double outdoorC) {}
}
