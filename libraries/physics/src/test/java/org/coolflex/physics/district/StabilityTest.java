package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
    private static final double HOURLY_TOLERANCE_K = 0.25;
    private static final double TARGET_TOLERANCE_K = 1e-6;
    private static final int TRIALS = 1000;

    @ParameterizedTest(name = "wind {0} m/s")
    @ValueSource(doubles = {0, 3, 25})
    void hourlyStepsStayBesideTheReference(double windMPerS) {
        Block block = Samples.mixedBlock(0.5, 40);
        StepWeather weather = Samples.summer(60, windMPerS);
        Integrator integrator = new ExponentialIntegrator(BlockModel.of(block, true), 3600);
        BlockState state = integrator.warmUp(weather);
        ReferenceBlock reference = new ReferenceBlock(block, true, state);
        double[] powerKw = new double[block.buildings().size()];

        for (Conditions conditions : weather.horizon()) {
            integrator.stepAtSetpoints(state, conditions, powerKw);
            reference.run(3600, conditions, powerKw);
            assertThat(reference.distanceK(state)).isLessThan(HOURLY_TOLERANCE_K);
        }
    }

    /** The balances are linear, so a scheme is stable if the gap between two runs under the same powers never grows. */
    @Test
    void aDisturbanceDiesAwayAtAnyStepWithAnyParameters() {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            BlockModel model = extremeBlock(random);
            Integrator integrator = new ExponentialIntegrator(model, Math.pow(10, random.nextDouble(1.5, 6)));
            Conditions weather = new Conditions(30, 500, random.nextBoolean() ? 0 : random.nextDouble(60));
            BlockState calm = new BlockState(new double[3], new double[3], 0, 0);
            BlockState disturbed = new BlockState(
                    random.doubles(3, -1, 1).toArray(), random.doubles(3, -1, 1).toArray(), 1, -1);
            for (int step = 0; step < 300; step++) {
                integrator.step(calm, weather, new double[3]);
                integrator.step(disturbed, weather, new double[3]);
            }
            for (int i = 0; i < 3; i++) {
                assertThat(disturbed.indoorC(i)).as("trial %d", trial).isCloseTo(calm.indoorC(i), within(1.0));
                assertThat(disturbed.envelopeC(i)).as("trial %d", trial).isCloseTo(calm.envelopeC(i), within(1.0));
            }
            assertThat(disturbed.canopyC()).as("trial %d", trial).isCloseTo(calm.canopyC(), within(1.0));
        }
    }

    /** With a poor COP and little exchange, waste heat causes more than itself until the units run flat out. */
    @Test
    void thermostatsReachTheirTargetsOrTheirLimitsWithAnyParameters() {
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            BlockModel model = extremeBlock(random);
            ExponentialIntegrator integrator =
                    new ExponentialIntegrator(model, Math.pow(10, random.nextDouble(1.5, 5)));
            BlockState state = model.initialState(25);
            double[] powerKw = new double[3];
            for (Conditions weather : Samples.summer(60, random.nextInt(2)).horizon()) {
                double[] targetC = random.doubles(3, 22, 26).toArray();
                integrator.stepTo(state, weather, targetC, powerKw);
                for (int i = 0; i < 3; i++) {
                    double ratedKw = model.buildings().get(i).ratedKw();
                    double excessK = state.indoorC(i) - targetC[i];
                    double lowKw = excessK > TARGET_TOLERANCE_K ? ratedKw : 0;
                    double highKw = excessK < -TARGET_TOLERANCE_K ? 0 : ratedKw;
                    assertThat(powerKw[i]).as("trial %d", trial).isBetween(lowKw, highKw);
                }
            }
        }
    }

    /** Three buildings from slivers to halls, with each parameter at its default or at an end of its range. */
    private static BlockModel extremeBlock(Random random) {
        List<Building> buildings = Stream.generate(() -> Samples.box(
                        Math.pow(10, random.nextDouble(-1, 2)),
                        Math.pow(10, random.nextDouble(0, 2)),
                        random.nextDouble(2, 200),
                        extremes(Parameter.Scope.BUILDING, random)))
                .limit(3)
                .toList();
        Block block = Samples.block(random.nextDouble(0.01, 1.2), buildings);
        return BlockModel.of(block.overriddenBy(extremes(Parameter.Scope.SITE, random)), true);
    }

    private static Map<String, Double> extremes(Parameter.Scope scope, Random random) {
        Map<String, Double> values = new HashMap<>();
        for (Parameter parameter : Parameter.values()) {
            if (parameter.scope() == scope && random.nextInt(3) > 0) {
                values.put(parameter.apiName(), random.nextBoolean() ? parameter.min() : parameter.max());
            }
        }
        return values;
    }
}
