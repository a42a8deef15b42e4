package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every temperature at every step of a day, against the 1-second reference under the same powers. */
class AccuracyTest {
    private static final double TOLERANCE_K = 0.02;

    @ParameterizedTest(name = "density {0}, up to {1} m, wind {2} m/s, waste heat {3}")
    @CsvSource({
        "0.1, 6, 0, true",
        "0.25, 12, 3, true",
        "0.4, 40, 0, true",
        "0.4, 40, 3, false",
        "0.55, 150, 0, true",
        "0.55, 150, 3, true",
        "0.8, 30, 0, true",
        "0.4, 40, 25, true"
    })
    void tenMinuteStepsFollowTheReference(double density, double tallestM, double windMPerS, boolean wasteHeat) {
        Block block = Samples.mixedBlock(density, tallestM);
        Integrator integrator = new ExponentialIntegrator(BlockModel.of(block, wasteHeat), 600);

        assertThat(largestErrorK(block, integrator, Samples.summer(10, windMPerS)))
                .isLessThan(TOLERANCE_K);
    }

    @Test
    void subStepsConvergeOnTheReference() {
        Block block = Samples.mixedBlock(0.4, 40);
        BlockModel model = BlockModel.of(block, true);
        StepWeather weather = Samples.summer(10, 3);

        assertThat(largestErrorK(block, new SubStepIntegrator(model, 600, 1), weather))
                .isGreaterThan(TOLERANCE_K);
        assertThat(largestErrorK(block, new SubStepIntegrator(model, 600, 600), weather))
                .isLessThan(TOLERANCE_K);
    }

    /** The reference knows only the default parameters, so here the plain integrator stands in, at a second a step. */
    @ParameterizedTest(name = "{0} = {1} in {2}-minute steps")
    @CsvSource({
        "indoorMassFactor, 1, 10",
        "airChangesPerHour, 5, 10",
        "envelopeCapacityKjPerM2K, 50, 10",
        "envelopeCapacityKjPerM2K, 10, 2"
    })
    void quickerBuildingsAreFollowedToo(String parameter, double value, int stepMinutes) {
        BlockModel model = BlockModel.of(Samples.mixedBlock(0.4, 40).overriddenBy(Map.of(parameter, value)), true);
        StepWeather weather = Samples.summer(stepMinutes, 3);
        Integrator integrator = new ExponentialIntegrator(model, weather.stepSeconds());
        Integrator reference = new SubStepIntegrator(model, weather.stepSeconds(), 60 * stepMinutes);
        BlockState state = integrator.warmUp(weather);
        BlockState exact = state.copy();
        double[] powerKw = new double[model.size()];

        for (Conditions conditions : weather.horizon()) {
            integrator.stepAtSetpoints(state, conditions, powerKw);
            reference.step(exact, conditions, powerKw);

            assertThat(state.canopyC).isCloseTo(exact.canopyC, within(TOLERANCE_K));
            assertThat(state.indoorC).containsExactly(exact.indoorC, within(TOLERANCE_K));
            assertThat(state.envelopeC).containsExactly(exact.envelopeC, within(TOLERANCE_K));
        }
    }

    /** The baseline, but for the harshest orders there are: all units flat out at 11:00, and all off at 18:00. */
    private static double largestErrorK(Block block, Integrator integrator, StepWeather weather) {
        BlockModel model = integrator.model();
        Integrator planner = new ExponentialIntegrator(model, weather.stepSeconds());
        BlockState state = planner.warmUp(weather);
        ReferenceBlock reference = new ReferenceBlock(block, model.wasteHeat(), state);
        double[] powerKw = new double[model.size()];
        double largestK = 0;
        for (int step = 0; step < weather.steps(); step++) {
            Conditions conditions = weather.horizon().get(step);
            switch (step * weather.stepMinutes() / 60) {
                case 11 -> Arrays.setAll(powerKw, i -> model.buildings().get(i).ratedKw());
                case 18 -> Arrays.fill(powerKw, 0);
                default -> planner.stepAtSetpoints(state.copy(), conditions, powerKw);
            }
            integrator.step(state, conditions, powerKw);
            reference.run(weather.stepMinutes() * 60, conditions, powerKw);
            largestK = Math.max(largestK, reference.distanceK(state));
        }
        return largestK;
    }
}
