package org.coolflex.allocation.capacity;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.coolflex.allocation.plan.AllocationRequest;

/** The largest constant order that was planned and met. */
record FirmCapacityResult(
        @Schema(example = "13500") double capacityKw,

        @Schema(description = "The rebound limit under which it is met", example = "3375")
        double reboundLimitKw,

        @Schema(description = "How many orders were planned in the search", example = "6")
        int plans,

        @Schema(description = "The request that POST /allocations meets with this capacity")
        AllocationRequest allocation,

        List<String> warnings) {}
