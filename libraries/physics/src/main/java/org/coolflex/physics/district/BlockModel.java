package org.coolflex.physics.district;

import java.util.Arrays;
import java.util.List;

/**
 * The heat balances of a block, with every parameter resolved.
 *
 * @param wasteHeat whether the heat that air conditioners reject warms the canopy
 */
public record BlockModel(SiteModel site, List<BuildingModel> buildings, boolean wasteHeat) {
    public static BlockModel of(Block block, boolean wasteHeat) {
        return new BlockModel(SiteModel.of(block), BuildingModel.allOf(block), wasteHeat);
    }

    /** The number of buildings. */
    public int size() {
        return buildings.size();
    }

    /** Where a warm-up begins: rooms at their setpoints; envelopes, ground and canopy as warm as outdoors. */
    public BlockState initialState(double outdoorC) {
        double[] envelopeC = new double[size()];
        Arrays.fill(envelopeC, outdoorC);
        double[] indoorC =
                buildings.stream().mapToDouble(BuildingModel::setpointC).toArray();
        return new BlockState(envelopeC, indoorC, outdoorC, outdoorC);
    }
}
