package org.coolflex.physics.district;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Buildings that share one canopy of street air.
 *
 * @param aggregator the player that owns the block; the block's own id where none is named
 * @param parameters values by {@link Parameter#apiName()}, for the site and for each building that has none of its own
 */
public record Block(
        String id, String aggregator, double siteAreaM2, Map<String, Double> parameters, List<Building> buildings) {
    public Block {
        parameters = Map.copyOf(parameters);
        buildings = List.copyOf(buildings);
    }

    /** This block with some of its parameters replaced. Buildings keep their own values. */
    public Block overriddenBy(Map<String, Double> overrides) {
        Map<String, Double> merged = new HashMap<>(parameters);
        merged.putAll(overrides);
        return new Block(id, aggregator, siteAreaM2, merged, buildings);
    }

    public double footprintM2() {
        return buildings.stream().mapToDouble(Building::footprintM2).sum();
    }

    public double wallM2() {
        return buildings.stream().mapToDouble(Building::wallM2).sum();
    }

    public double floorAreaM2() {
        return buildings.stream().mapToDouble(Building::floorAreaM2).sum();
    }

    /** Footprint over site area. */
    public double planDensity() {
        return footprintM2() / siteAreaM2;
    }

    /** Built volume over footprint. */
    public double meanHeightM() {
        return buildings.stream()
                        .mapToDouble(b -> b.footprintM2() * b.heightM())
                        .sum()
                / footprintM2();
    }
}
