package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterTest {
    private static District district(Map<String, Double> ofSecondBuilding) {
        List<Building> buildings = List.of(
                new Building("a", 400, 2400, 30, 4000, Map.of(), false),
                new Building("b", 400, 2400, 30, 4000, ofSecondBuilding, false));
        return new District(List.of(new Block("1", "1", 4000, Map.of("cop", 2.0), buildings)));
    }

    @Test
    void overridesReplaceTheBlocksValuesButNotABuildingsOwn() {
        Block block = district(Map.of("cop", 5.0))
                .overriddenBy(Map.of("cop", 3.0))
                .blocks()
                .get(0);

        assertThat(BuildingModel.allOf(block)).extracting(BuildingModel::cop).containsExactly(3.0, 5.0);
    }

    @Test
    void ratedPowerFollowsTheDesignLoadUnlessGiven() {
        List<BuildingModel> models =
                BuildingModel.allOf(district(Map.of("ratedKw", 7.0)).blocks().get(0));

        double designW = 21 * 1.5 * (400 + 0.7 * 2400) + 12 * 1.29 * 1006 * 12_000 / 7200 + 0.09 * 2400 * 300 + 40_000;
        assertThat(models.get(0).ratedKw()).isCloseTo(1.5 * designW / 2 / 1000, withinPercentage(1e-9));
        assertThat(models.get(1).ratedKw()).isEqualTo(7);
    }

    @Test
    void aFaultNamesTheParameterAndTheFix() {
        assertThat(ParameterChecks.overridesFault(Map.of("cop", 4.0, "minC", 20.0)))
                .isEmpty();
        assertThat(ParameterChecks.overridesFault(Map.of("cop", -1.0)))
                .contains("cop: -1 is out of range; give a number from 0.5 to 15");
        assertThat(ParameterChecks.overridesFault(Map.of("cop", Double.NaN))).isPresent();
        assertThat(ParameterChecks.overridesFault(Collections.singletonMap("cop", null)))
                .isPresent();
        assertThat(ParameterChecks.overridesFault(Map.of("uvalue", 1.0)))
                .contains("uvalue: there is no such parameter; use uValueWPerM2K");
        assertThat(ParameterChecks.overridesFault(Map.of("siteMarginM", 9.0)).orElseThrow())
                .contains("upload");
    }

    @Test
    void aSetpointMustLieInItsBandOnceOverridesApply() {
        District district = district(Map.of("setpointC", 25.5));

        assertThat(ParameterChecks.bandFault(district)).isEmpty();
        assertThat(ParameterChecks.bandFault(district.overriddenBy(Map.of("maxC", 25.0)))
                        .orElseThrow())
                .startsWith("building \"b\" has minC 22, setpointC 25.5 and maxC 25");
    }
}
