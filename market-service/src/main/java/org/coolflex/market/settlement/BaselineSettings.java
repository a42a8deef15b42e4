package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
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

        @Schema(description = "Weekdays that count as days off", defaultValue = "[]") @Size(max = 366) List<LocalDate> holidays) {}
