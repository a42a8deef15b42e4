package org.coolflex.thermal.district;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.BuildingModel;

/**
 * A building as its chunk holds it. It is apart from {@link Building} so that the physics can change and old districts
 * still load.
 *
 * @param ratedKw as given or as sized when the district was uploaded
 */
record StoredBuilding(
        String id,
        String block,
        String aggregator,
        double footprintM2,
        double wallM2,
        double heightM,
        double floorAreaM2,
        double ratedKw,
        Map<String, Double> parameters,
        boolean optOut) {

    static List<StoredBuilding> allOf(Block block) {
        List<BuildingModel> models = BuildingModel.allOf(block);
        return IntStream.range(0, models.size())
                .mapToObj(i -> of(block, block.buildings().get(i), models.get(i)))
                .toList();
    }

    private static StoredBuilding of(Block block, Building building, BuildingModel model) {
        return new StoredBuilding(
                building.id(),
                block.id(),
                block.aggregator(),
                building.footprintM2(),
                building.wallM2(),
                building.heightM(),
                building.floorAreaM2(),
                model.ratedKw(),
                new TreeMap<>(building.parameters()),
                building.optOut());
    }

    Building building() {
        return new Building(id, footprintM2, wallM2, heightM, floorAreaM2, parameters, optOut);
    }
}
