package org.coolflex.physics.district;

import java.util.List;
import java.util.Map;

/** Blocks of buildings under one weather. Blocks exchange no heat with each other. */
public record District(List<Block> blocks) {
    public District {
        blocks = List.copyOf(blocks);
    }

    /**
     * This district with parameters set for all its blocks; buildings keep their own values. See {@link
     * ParameterChecks#overridesFault} for the overrides and {@link ParameterChecks#bandFault} for the outcome.
     */
    public District overriddenBy(Map<String, Double> overrides) {
        return new District(blocks.stream().map(b -> b.overriddenBy(overrides)).toList());
    }

    public int buildingCount() {
        return blocks.stream().mapToInt(block -> block.buildings().size()).sum();
    }
}
