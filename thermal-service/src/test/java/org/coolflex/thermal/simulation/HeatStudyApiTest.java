package org.coolflex.thermal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.thermal.simulation.Scene.values;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HeatStudyApiTest {
    private static final Offset<Double> ROUNDING = within(2e-4);
    private static final Scene SCENE = Scene.generated("2025-07-18T00:00:00+08:00");

    @Test
    void aStudyIsTheDifferenceOfTwoSimulationsAtEveryStep() {
        JsonNode with = SCENE.simulate(Map.of());
        JsonNode without = SCENE.simulate(Map.of("wasteHeat", false));

        JsonNode study = SCENE.study(Map.of("reportMinutes", 720));

        assertThat(study.at("/energyKwh/withWasteHeat")).isEqualTo(with.path("energyKwh"));
        assertThat(study.at("/peakKw/withoutWasteHeat")).isEqualTo(without.path("peakKw"));
        for (int b = 0; b < 6; b++) {
            JsonNode block = study.path("blocks").get(b);
            DoubleSummaryStatistics canopyK = rise(with, without, "/blocks/" + b + "/canopyC");
            assertThat(block.path("maxCanopyRiseK").asDouble()).isPositive().isCloseTo(canopyK.getMax(), ROUNDING);
            assertThat(block.path("meanCanopyRiseK").asDouble()).isCloseTo(canopyK.getAverage(), ROUNDING);
            assertThat(block.path("maxEnvelopeRiseK").asDouble())
                    .isCloseTo(
                            rise(with, without, "/blocks/" + b + "/envelopeC").getMax(), ROUNDING);
            String energy = "/blocks/" + b + "/energyKwh";
            assertThat(block.at("/energyKwh/risePercent").asDouble())
                    .isCloseTo(
                            100
                                    * (with.at(energy).asDouble()
                                                    / without.at(energy).asDouble()
                                            - 1),
                            ROUNDING);
        }
        assertThat(study.at("/correlation/floorAreaRatio/canopy").asDouble()).isBetween(0.9, 1.0);
    }

    @Test
    void withoutAirConditionersThereIsNothingToCorrelate() {
        JsonNode study = SCENE.study(Map.of("parameters", Map.of("ratedKw", 0)));

        assertThat(study.path("maxCanopyRiseK").asDouble(1)).isZero();
        assertThat(study.at("/energyKwh").propertyNames())
                .containsExactlyInAnyOrder("withWasteHeat", "withoutWasteHeat", "rise");
        assertThat(study.at("/correlation/planDensity").toString()).isEqualTo("{}");
    }

    private static DoubleSummaryStatistics rise(JsonNode with, JsonNode without, String series) {
        double[] high = values(with.at(series));
        double[] low = values(without.at(series));
        return IntStream.range(0, high.length)
                .mapToDouble(i -> high[i] - low[i])
                .summaryStatistics();
    }
}
