package org.coolflex.allocation.programme.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.allocation.plan.core.Towns.NO_HEARTBEAT;

import java.util.List;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Towns;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.District;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {

    private static final double RELATIVE_TOLERANCE = 1e-5;

    /**
     * A lossless store of 10 kWh a kelvin with 2 K of room, over three hours. Asked for 30 kW less in the last hour, it
     * warms by 3 K, part of which it must cool in the hour before: 30 earned, less 3 kelvin-hours at 0.5.
     */
    @ParameterizedTest
    @EnumSource(names = {"GLOP", "INTERIOR_POINT"})
    void findsTheOptimumOfALosslessStore(Solver solver) {
        Solution solution = solver.solve(store(30, 100), NO_HEARTBEAT);

        assertThat(solution.solver()).isEqualTo(solver);
        assertThat(solution.deviationKw()[0][2]).isCloseTo(-30, within(1e-3));
        assertThat(solution.value()).isCloseTo(28.5, within(30 * RELATIVE_TOLERANCE));
        // One more kilowatt off in the last hour takes 0.1 K more of cooling for one hour.
        assertThat(solution.pricePerKw()[2]).isCloseTo(-0.05, within(RELATIVE_TOLERANCE));
    }

    /** A rebound limit of 4 kW lets it store 8 kWh, so 28 of the 500 kW come. */
    @ParameterizedTest
    @EnumSource(names = {"GLOP", "INTERIOR_POINT"})
    void deliversWhatItCanOfAnImpossibleOrder(Solver solver) {
        Programme outsize = store(500, 4);
        assertThat(outsize.demand()
                        .shortfallKwh(solver.solve(outsize, NO_HEARTBEAT).totalKw()))
                .isCloseTo(472, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1, 1", "2, 0.3, 1", "3, 50, 1", "4, 0.1, 0", "5, 0.0001, 1", "6, 0.2, 1000"})
    void theInteriorPointMethodReachesGlopsOptimum(long seed, double shareOfPeak, double reboundFactor) {
        District town = Towns.town(4, 5, seed);
        List<Baseline> blocks = Towns.baselines(town);
        Programme usual = Planner.plan(
                        blocks, Towns.duckCurve(town, shareOfPeak).terms(blocks), NO_HEARTBEAT)
                .game()
                .programme();
        Demand demand =
                usual.demand().withReboundLimit(reboundFactor * usual.demand().reboundLimitKw());
        var programme = new Programme(usual.chains(), demand, usual.prices());

        Solution simplex = Solver.GLOP.solve(programme, NO_HEARTBEAT);
        Solution interior = Solver.INTERIOR_POINT.solve(programme, NO_HEARTBEAT);

        assertThat(List.of(simplex.solver(), interior.solver())).containsExactly(Solver.GLOP, Solver.INTERIOR_POINT);
        double stake = demand.responseKwh(simplex.totalKw()) + 1e-2 * Towns.peakKw(town);
        assertThat(interior.value()).isCloseTo(simplex.value(), within(RELATIVE_TOLERANCE * stake));
    }

    private static Programme store(double orderKw, double reboundLimitKw) {
        double[] hold = new double[Dynamics.STATES * Dynamics.STATES];
        hold[0] = 1;
        double[] input = {-0.1, 0, 0, 0};
        double[] kw = {100, 100, 100};
        double[] roomK = {2, 2, 2};
        var chain = new Chain(
                new Dynamics(new double[][] {hold, hold, hold}, new double[][] {input, input, input}),
                new Limits(kw, kw, roomK, roomK),
                1,
                1);
        Demand demand = Demand.of(List.of(new Order(2, 3, Direction.REDUCE, orderKw, orderKw)), 3, 1, reboundLimitKw);
        return new Programme(List.of(chain), demand, new Prices(1, 0.5, 0, 5));
    }
}
