package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.physics.district.ReferenceBlock.AIR_J_PER_M3K;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A 20 by 20 by 30 m building on 1,000 m² under weather that never changes, against the balances solved by hand. */
class SteadyStateTest {
    private static final Offset<Double> TOLERANCE_K = within(1e-6);
    private static final Offset<Double> TOLERANCE_KW = within(1e-5);
    private static final Conditions WEATHER = new Conditions(32, 500, 2);

    private static final double SUN_SHARE = 600.0 / (600 + 2400);
    private static final double H = 5.7 + 3.8 * 2;
    private static final double CONVECTION = H * (400 + 0.7 * 2400);
    private static final double WALL = 1.5 * (400 + 0.7 * 2400);
    private static final double VENTILATION = AIR_J_PER_M3K * 12_000 * 0.5 / 3600;
    private static final double EXCHANGE = AIR_J_PER_M3K * 600 * 1.0;
    private static final double ENVELOPE_W = (400 + 0.7 * 2400 * SUN_SHARE) * (0.8 * 500 - 60);
    private static final double INDOOR_W = 0.3 * 0.3 * 2400 * SUN_SHARE * 500 + 10 * 4000;
    private static final double GROUND_W_PER_M2 = SUN_SHARE * (0.8 * 0.96 * 500 - 60);

    /** How long a step is, and whether it is taken in sub-steps. */
    record Scheme(int stepMinutes, boolean subSteps) {}

    static Stream<Scheme> schemes() {
        return Stream.of(new Scheme(10, false), new Scheme(60, false), new Scheme(1440, false), new Scheme(60, true));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aCooledBuildingDrawsItsLoad(Scheme scheme) {
        double[] powerKw = new double[1];
        BlockState state = settle(scheme, Map.of(), powerKw);

        // The load is loadAt24 + loadPerK·(θc − 24); the block as a whole gains its sources and the electricity.
        double loadAt24 = INDOOR_W + ENVELOPE_W * WALL / (CONVECTION + WALL);
        double loadPerK = VENTILATION + CONVECTION * WALL / (CONVECTION + WALL);
        double canopyC = canopyC((loadAt24 - 24 * loadPerK) / 3.6, loadPerK / 3.6);
        assertThat(state.canopyC()).isCloseTo(canopyC, TOLERANCE_K);
        assertThat(state.indoorC(0)).isCloseTo(24, TOLERANCE_K);
        assertThat(state.envelopeC(0))
                .isCloseTo((ENVELOPE_W + CONVECTION * canopyC + WALL * 24) / (CONVECTION + WALL), TOLERANCE_K);
        assertThat(state.groundC()).isCloseTo((GROUND_W_PER_M2 + 2.5 * 20 + H * canopyC) / (2.5 + H), TOLERANCE_K);
        assertThat(powerKw[0]).isCloseTo((loadAt24 + loadPerK * (canopyC - 24)) / 3600, TOLERANCE_KW);
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aUnitThatIsTooSmallRunsFlatOutAndTheRoomFloats(Scheme scheme) {
        double[] powerKw = new double[1];
        BlockState state = settle(scheme, Map.of("ratedKw", 5.0), powerKw);

        double canopyC = canopyC(5000, 0);
        double unmetW = INDOOR_W + ENVELOPE_W * WALL / (CONVECTION + WALL) - 3.6 * 5000;
        assertThat(powerKw[0]).isCloseTo(5, TOLERANCE_KW);
        assertThat(state.canopyC()).isCloseTo(canopyC, TOLERANCE_K);
        assertThat(state.indoorC(0))
                .isCloseTo(canopyC + unmetW / (VENTILATION + CONVECTION * WALL / (CONVECTION + WALL)), TOLERANCE_K);
    }

    /** Where the air above and the deep ground carry off all sources, with electricity of {@code w + wPerK·θc}. */
    private static double canopyC(double w, double wPerK) {
        double toCanopy = H / (H + 2.5);
        double toDeepGround = 600 * 2.5 * toCanopy;
        double sourcesW = ENVELOPE_W + INDOOR_W + 30 * 1000 + 600 * GROUND_W_PER_M2 * toCanopy + w;
        return (sourcesW + EXCHANGE * 32 + toDeepGround * 20) / (EXCHANGE + toDeepGround - wPerK);
    }

    private static BlockState settle(Scheme scheme, Map<String, Double> parameters, double[] powerKw) {
        BlockModel model = BlockModel.of(Samples.block(0.4, List.of(Samples.box(20, 20, 30, parameters))), true);
        double seconds = scheme.stepMinutes() * 60.0;
        Integrator integrator = scheme.subSteps()
                ? new SubStepIntegrator(model, seconds, 20)
                : new ExponentialIntegrator(model, seconds);
        List<Conditions> month = Collections.nCopies(30 * 1440 / scheme.stepMinutes(), WEATHER);
        BlockState state = integrator.warmUp(new StepWeather(scheme.stepMinutes(), month, List.of()));
        integrator.stepAtSetpoints(state, WEATHER, powerKw);
        return state;
    }
}
