package org.coolflex.physics.district;

import java.util.Map;

/**
 * A building's geometry and what is known of it beyond the district's defaults.
 *
 * @param wallM2 gross outer wall, windows included
 * @param parameters its own values by {@link Parameter#apiName()}, such as its setpoint, band and rated power
 * @param optOut whether it keeps its setpoint whatever is ordered
 */
public record Building(
        String id,
        double footprintM2,
        double wallM2,
        double heightM,
        double floorAreaM2,
        Map<String, Double> parameters,
        boolean optOut) {
    public Building {
        parameters = Map.copyOf(parameters);
    }
}
