package org.coolflex.thermal.district.core;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.geo.Height;
import org.coolflex.physics.district.Parameter;
import org.coolflex.physics.district.ParameterChecks;
import org.jspecify.annotations.Nullable;

/**
 * How a footprint file is to become a district. Settings that are out of range are refused here, before any reading.
 *
 * @param blocks how many blocks to form, in place of the file's own or the natural number
 * @param crs the coordinate system, in place of any that the file declares
 * @param defaultHeightM for buildings with neither height nor floors
 * @param excludePartyWalls whether wall that stands against a neighbour is left out
 * @param parameters district-wide values by {@link Parameter#apiName()}
 */
public record DistrictSettings(
        @Nullable Integer blocks,
        @Nullable String crs,
        @Nullable Double defaultHeightM,
        boolean excludePartyWalls,
        Map<String, Double> parameters) {
    public static final int MOST_BLOCKS = 1000;
    public static final DistrictSettings DEFAULTS = new DistrictSettings(null, null, null, false, Map.of());

    public DistrictSettings {
        if (blocks != null && (blocks < 1 || blocks > MOST_BLOCKS)) {
            throw new InvalidInputException("blocks: " + blocks + " is out of range; give from 1 to " + MOST_BLOCKS);
        }
        if (defaultHeightM != null && !(defaultHeightM >= 1 && defaultHeightM <= Height.TALLEST_M)) {
            throw new InvalidInputException("defaultHeightM: " + defaultHeightM + " is out of range; give from 1 to "
                    + Height.TALLEST_M + " metres");
        }
        new TreeMap<>(parameters)
                .forEach((name, value) -> fault(name, value).ifPresent(fault -> {
                    throw new InvalidInputException(fault);
                }));
        parameters = Map.copyOf(parameters);
    }

    private static Optional<String> fault(String name, double value) {
        return Parameter.named(name)
                .map(parameter -> ParameterChecks.valueFault(parameter, value))
                .orElseGet(() -> ParameterChecks.overridesFault(Map.of(name, value)));
    }
}
