package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.physics.district.ReferenceBlock.AIR_J_PER_M3K;
import static org.coolflex.physics.district.ReferenceBlock.SLAB_J_PER_M2K;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What enters a block from outside is stored in it or leaves it. The books are kept here, from the geometry. */
class EnergyTest {
    private static final double TOLERANCE_PERCENT = 0.1;

    @ParameterizedTest(name = "{0}-minute steps, wind {1} m/s, waste heat {2}")
    @CsvSource({"10, 3, true", "10, 0, false", "1, 3, true", "60, 0, true", "60, 25, true"})
    void fromMidnightToMidAfternoonTheBooksBalance(int stepMinutes, double windMPerS, boolean wasteHeat) {
        Block block = Samples.mixedBlock(0.4, 40);
        StepWeather weather = Samples.summer(stepMinutes, windMPerS);
        ExponentialIntegrator integrator =
                new ExponentialIntegrator(BlockModel.of(block, wasteHeat), weather.stepSeconds());
        BlockState state = integrator.warmUp(weather);
        ReferenceBlock site = new ReferenceBlock(block, wasteHeat, state);
        double[] powerKw = new double[block.buildings().size()];
        double enteredJ = 0;
        double leftJ = 0;
        double storedBeforeJ = storedJ(block, site, state);

        for (Conditions now : weather.horizon().subList(0, 15 * 60 / stepMinutes)) {
            BlockState before = state.copy();
            integrator.stepAtSetpoints(state, now, powerKw);
            StepResponse response = integrator.response(before, now);
            double meanCanopyC = response.meanCanopyC(response.wasteHeatKw(powerKw));
            double electricW = 1000 * Arrays.stream(powerKw).sum();
            enteredJ +=
                    weather.stepSeconds() * (sourcesW(block, site, now) + (wasteHeat ? electricW : -3.6 * electricW));
            leftJ += weather.stepSeconds()
                    * site.openM2
                    * (AIR_J_PER_M3K * Math.max(0.5, 0.5 * now.windMPerS()) * (meanCanopyC - now.outdoorC())
                            + 2.5 * ((before.groundC() + state.groundC()) / 2 - 20));
        }

        assertThat(storedJ(block, site, state) - storedBeforeJ + leftJ)
                .isCloseTo(enteredJ, withinPercentage(TOLERANCE_PERCENT));
    }

    private static double sourcesW(Block block, ReferenceBlock site, Conditions weather) {
        double sun = weather.irradianceWPerM2();
        return (block.footprintM2() + 0.7 * block.wallM2() * site.sunShare) * (0.8 * sun - 60)
                + 0.3 * 0.3 * block.wallM2() * site.sunShare * sun
                + site.openM2 * site.sunShare * (0.8 * 0.96 * sun - 60)
                + 10 * block.floorAreaM2()
                + 30 * site.siteM2;
    }

    private static double storedJ(Block block, ReferenceBlock site, BlockState state) {
        double joules = SLAB_J_PER_M2K * site.openM2 * state.groundC() + site.canopyJPerK * state.canopyC();
        for (int i = 0; i < block.buildings().size(); i++) {
            Building b = block.buildings().get(i);
            joules += SLAB_J_PER_M2K * (b.footprintM2() + 0.7 * b.wallM2()) * state.envelopeC(i)
                    + 10 * AIR_J_PER_M3K * b.footprintM2() * b.heightM() * state.indoorC(i);
        }
        return joules;
    }
}
