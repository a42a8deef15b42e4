package org.coolflex.allocation.sharing.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.allocation.plan.core.Towns.NO_HEARTBEAT;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Towns;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.allocation.programme.core.Solution;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.physics.district.District;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharingTest {

    /** Four players, of whom two own several blocks, under an order that some could not meet alone. */
    private static final List<Player> PLAYERS = List.of(
            new Player("a", List.of(0, 4), 0.4),
            new Player("b", List.of(1), 0.3),
            new Player("c", List.of(2, 3, 5), 0.2),
            new Player("d", List.of(6), 0.1));

    private static final Solution GRAND = grand(7);

    /** Every coalition's value by its members' bits, from the solver that the game does not use for them. */
    private static final double[] VALUES =
            IntStream.range(0, 16).mapToDouble(SharingTest::valueByGlop).toArray();

    private static final double TOLERANCE = 1e-5 * Math.abs(GRAND.value());

    @Test
    void underTheCoreNoCoalitionDoesBetterAlone() {
        Sharing sharing = share(Rule.CORE, GRAND.value());

        assertThat(largestGain(sharing)).isLessThan(TOLERANCE);
        assertThat(sharing.independentValue()).as("cooperation matters here").isLessThan(0.9 * GRAND.value());
        assertThat(sharing.stability()).isEqualTo(new Stability(0, List.of(), 0, 14, true));
    }

    @Test
    void marginalFollowsThePapersFormula() {
        double[] gains = IntStream.range(0, 4)
                .mapToDouble(i -> VALUES[15] - VALUES[15 - (1 << i)] - VALUES[1 << i])
                .toArray();
        double surplus = VALUES[15] - VALUES[1] - VALUES[2] - VALUES[4] - VALUES[8];
        double[] expected = IntStream.range(0, 4)
                .mapToDouble(i -> VALUES[1 << i]
                        + surplus * gains[i] / Arrays.stream(gains).sum())
                .toArray();

        assertThat(payouts(share(Rule.MARGINAL, GRAND.value()))).containsExactly(expected, within(TOLERANCE));
    }

    @Test
    void shapleyIsTheMeanOverEveryOrderOfJoining() {
        double[] expected = new double[4];
        addOrders(0, 1, expected);

        assertThat(payouts(share(Rule.SHAPLEY, GRAND.value()))).containsExactly(expected, within(TOLERANCE));
    }

    @Test
    void sampledShapleyLiesWithinItsErrorBarsAndAddsUp() {
        Game game = game();
        double[] exact = Shapley.payouts(game, 0).amounts();
        Payouts sampled = Shapley.sampled(game, 7);

        double[] errors = Objects.requireNonNull(sampled.standardErrors());
        for (int i = 0; i < 4; i++) {
            assertThat(sampled.amounts()[i]).isCloseTo(exact[i], within(4 * errors[i]));
            assertThat(errors[i]).isLessThan(0.05 * GRAND.value());
        }
        assertThat(Arrays.stream(sampled.amounts()).sum()).isCloseTo(GRAND.value(), within(TOLERANCE));
    }

    @ParameterizedTest
    @EnumSource(names = {"MARGINAL", "SHAPLEY"})
    void theOtherRulesReportTheCoalitionThatWouldLeave(Rule rule) {
        Sharing sharing = share(rule, GRAND.value());

        assertThat(largestGain(sharing)).isGreaterThan(TOLERANCE);
        assertThat(Objects.requireNonNull(sharing.stability()).largestGain())
                .isCloseTo(largestGain(sharing), within(TOLERANCE));
    }

    @Test
    void aLargerGameChecksSomeCoalitionsAndBoundsTheRest() {
        List<Player> seven = IntStream.range(0, 7)
                .mapToObj(i -> new Player("p" + i, List.of(i), 1.0 / 7))
                .toList();
        var game = new Game(GRAND, seven, Solver.AUTO, NO_HEARTBEAT);
        Stability sampled = Objects.requireNonNull(
                Sharing.of(game, Rule.MARGINAL, GRAND.value(), 0).stability());
        game.values(game.allCoalitions());
        Stability whole = Objects.requireNonNull(
                Sharing.of(game, Rule.MARGINAL, GRAND.value(), 0).stability());

        assertThat(List.of(sampled.exhaustive(), whole.exhaustive())).containsExactly(false, true);
        assertThat(whole.largestGain()).isPositive().isBetween(sampled.largestGain(), sampled.gainBound());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0, -0.5})
    void payoutsAddUpToThePlansValueAndNobodyGetsLessThanAlone(double ratio) {
        Sharing sharing = share(Rule.CORE, ratio * GRAND.value());

        assertThat(Arrays.stream(payouts(sharing)).sum()).isCloseTo(ratio * GRAND.value(), within(TOLERANCE));
        assertThat(sharing.players()).allMatch(player -> player.payout() >= player.independentValue() - TOLERANCE);
    }

    private static Solution grand(int blockCount) {
        District town = Towns.town(blockCount, 4, 5);
        List<Baseline> blocks = Towns.baselines(town);
        return Planner.plan(blocks, Towns.duckCurve(town, 0.2).terms(blocks), NO_HEARTBEAT)
                .game();
    }

    private static double valueByGlop(int bits) {
        List<Player> members = IntStream.range(0, 4)
                .filter(i -> (bits & (1 << i)) != 0)
                .mapToObj(PLAYERS::get)
                .toList();
        Programme whole = GRAND.programme();
        var part = new Programme(
                members.stream()
                        .flatMap(player -> player.blocks().stream())
                        .map(whole.chains()::get)
                        .toList(),
                whole.demand().share(members.stream().mapToDouble(Player::share).sum()),
                whole.prices());
        return bits == 0 ? 0 : Solver.GLOP.solve(part, NO_HEARTBEAT).value();
    }

    /** Lets each player who has not joined come next, with equal chance. */
    private static void addOrders(int joined, double chance, double[] payouts) {
        for (int i = 0; i < 4; i++) {
            if ((joined & (1 << i)) == 0) {
                double next = chance / (4 - Integer.bitCount(joined));
                payouts[i] += next * (VALUES[joined | (1 << i)] - VALUES[joined]);
                addOrders(joined | (1 << i), next, payouts);
            }
        }
    }

    private static double largestGain(Sharing sharing) {
        double[] payouts = payouts(sharing);
        return IntStream.range(1, 16)
                .mapToDouble(bits -> VALUES[bits]
                        - IntStream.range(0, 4)
                                .mapToDouble(i -> ((bits >> i) & 1) * payouts[i])
                                .sum())
                .max()
                .orElseThrow();
    }

    private static Game game() {
        return new Game(GRAND, PLAYERS, Solver.INTERIOR_POINT, NO_HEARTBEAT);
    }

    private static Sharing share(Rule rule, double planValue) {
        return Sharing.of(game(), rule, planValue, 0);
    }

    private static double[] payouts(Sharing sharing) {
        return sharing.players().stream().mapToDouble(Sharing.Payout::payout).toArray();
    }
}
