package org.coolflex.allocation.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which buildings are planned, and when.
 *
 * @param blocks the ids of the blocks to plan; absent for all
 * @param parameters overrides of the district's model parameters
 */
public record Scope(
        UUID districtId,
        UUID weatherId,
        Horizon horizon,
        @Nullable List<String> blocks,
        Map<String, Double> parameters) {

    Predicate<String> includes() {
        return blocks == null ? id -> true : Set.copyOf(blocks)::contains;
    }
}
