package org.coolflex.allocation.capacity;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.allocation.plan.AllocationRequest.OrderRequest;
import org.coolflex.allocation.plan.Horizon;
import org.coolflex.allocation.plan.Scope;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** A window and a direction, for which to find the largest constant order. */
record FirmCapacityRequest(
        @Schema(description = "An uploaded district") UUID districtId,
        @Schema(description = "Uploaded weather") UUID weatherId,

        @Schema(description = "When the window begins", example = "2025-07-18T18:00:00-05:00")
        OffsetDateTime start,

        @Schema(description = "When it ends", example = "2025-07-18T21:00:00-05:00")
        OffsetDateTime end,

        @Schema(example = "reduce") Direction direction,

        @Schema(
                description =
                        "From when the buildings may prepare; by default the midnight before the window, at its offset")
        @Nullable OffsetDateTime horizonStart,

        @Schema(description = "The horizon's elapsed hours; by default 24, or 48 if the window ends later") @Nullable Integer hours,

        @Schema(description = "As for an allocation", defaultValue = "10")
        int stepMinutes,

        @Schema(description = "As for an allocation") @PositiveOrZero @Nullable Double reboundLimitKw,

        @Schema(description = "The ids of the blocks to count on; by default all") @Nullable List<String> blocks,

        @Schema(description = "As for an allocation", defaultValue = "{}")
        Map<String, Double> parameters) {

    private static final int DAY_HOURS = 24;

    Scope scope() {
        OffsetDateTime from = Objects.requireNonNullElse(horizonStart, start.truncatedTo(ChronoUnit.DAYS));
        boolean withinDay = Duration.between(from, end).compareTo(Duration.ofHours(DAY_HOURS)) <= 0;
        var horizon = new Horizon(
                from, Objects.requireNonNullElse(hours, withinDay ? DAY_HOURS : Horizon.MOST_HOURS), stepMinutes);
        return new Scope(districtId, weatherId, horizon, blocks, parameters);
    }

    OrderRequest order(double kw) {
        return new OrderRequest(start, end, direction, kw, kw);
    }

    Order window() {
        return scope().horizon().order("", order(0));
    }
}
