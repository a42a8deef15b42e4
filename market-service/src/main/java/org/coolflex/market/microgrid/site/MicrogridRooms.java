package org.coolflex.market.microgrid.site;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.coolflex.physics.room.Room;
import org.jspecify.annotations.Nullable;

/** Rooms that are alike, as requests describe them. */
public record MicrogridRooms(
        @Schema(
                description = "What results call the group; its place in the list, from 0, unless given",
                example = "homes")
        @Size(min = 1, max = 100) @Nullable String name,

        @Schema(description = "How many rooms", example = "600") @Min(1) @Max(Sites.MOST_ROOMS) int count,

        @Schema(description = "One room's heat capacity", example = "2000") @DecimalMin("1") @DecimalMax("1e9") double capacityKjPerK,

        @Schema(description = "Its resistance to outdoors", example = "3.5") @DecimalMin("0.0001") @DecimalMax("1000") double resistanceKPerKw,

        @Schema(description = "Cooling for each electric kW", example = "3.3") @DecimalMin("0.1") @DecimalMax("30") double eer,

        @Schema(description = "The least electric power of a running unit", example = "0.1") @PositiveOrZero double minKw,

        @Schema(description = "Its most electric power", example = "2") @DecimalMin("0.001") @DecimalMax("100000") double maxKw,

        @Schema(description = "The lower end of the comfort band", example = "21.5") @DecimalMin("-50") double minC,

        @Schema(description = "The upper end", example = "24") @DecimalMax("70") double maxC,

        @Schema(description = "At the start; it may lie outside the band", example = "24")
        @DecimalMin("-50") @DecimalMax("70") double initialC,

        @Schema(description = "The effective sunlit area", defaultValue = "0", example = "1")
        @PositiveOrZero @DecimalMax("100000") double windowM2,

        @Schema(description = "Heat from people and appliances", defaultValue = "0", example = "0")
        @PositiveOrZero @DecimalMax("100000") double gainKw,

        @Schema(description = "The site's unless given") @Nullable RoomOccupancy occupancy) {

    public MicrogridRooms {
        Ordered.require("minKw", minKw, "maxKw", maxKw);
        Ordered.require("minC", minC, "maxC", maxC);
    }

    Room room() {
        return new Room(resistanceKPerKw, capacityKjPerK, eer, maxKw, gainKw, windowM2, null);
    }
}
