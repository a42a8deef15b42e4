package org.coolflex.allocation.plan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.allocation.plan.core.Towns.allocate;
import static org.coolflex.allocation.plan.core.Towns.duckCurve;
import static org.coolflex.allocation.plan.core.Towns.evening;
import static org.coolflex.allocation.plan.core.Towns.noon;
import static org.coolflex.allocation.plan.core.Towns.step;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.allocation.sharing.core.Rule;
import org.coolflex.allocation.sharing.core.Sharing;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.District;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocatorTest {

    private static final District TOWN = Towns.town(4, 12, 1);
    private static final double PEAK_KW = Towns.peakKw(TOWN);
    private static final double TOLERANCE_KW = 1e-4 * PEAK_KW;
    private static final double TOLERANCE_K = 1e-3;

    @Test
    void meetsAnOrderWithinBandsAndTheReboundLimit() {
        Allocation allocation = allocate(TOWN, duckCurve(TOWN, 0.1));

        assertMet(allocation);
        assertThat(allocation.plan().deviationKw()[step(12)]).isCloseTo(0.1 * PEAK_KW, within(TOLERANCE_KW));
        assertThat(allocation.plan().deviationKw()[step(19)]).isCloseTo(-0.1 * PEAK_KW, within(TOLERANCE_KW));
        assertThat(allocation.demand().reboundLimitKw()).isCloseTo(0.025 * PEAK_KW, within(TOLERANCE_KW));
    }

    @Test
    void buildingsWithPowerToSpareShareOneStateOfCharge() {
        Allocation allocation = allocate(TOWN, duckCurve(TOWN, 0.15));

        double warmestC = 0;
        for (Trajectory block : allocation.plan().blocks()) {
            int t = step(21) - 1;
            double[] runningC = IntStream.range(0, 12)
                    .filter(i -> block.powerKw()[t][i] > 0)
                    .mapToDouble(i -> block.indoorC()[t][i])
                    .toArray();
            assertThat(Arrays.stream(runningC).boxed())
                    .allSatisfy(c -> assertThat(c).isCloseTo(runningC[0], within(TOLERANCE_K)));
            warmestC = Math.max(warmestC, Arrays.stream(runningC).max().orElse(0));
        }
        assertThat(warmestC).isGreaterThan(24.5);
    }

    @Test
    void anOutsizeOrderIsShortWithAReasonAndStillSafe() {
        Allocation allocation = allocate(TOWN, duckCurve(TOWN, 10));

        assertSafe(allocation);
        assertThat(allocation.met()).isFalse();
        assertThat(allocation.reason()).contains("orders[0]", "orders[1]", "comfort bands");
        // The evening alone swings every building through its whole band.
        double storedKwh = allocation.baselines().stream()
                .flatMap(block -> block.model().buildings().stream())
                .mapToDouble(building -> 4 * building.indoorKjPerK() / building.cop() / 3600)
                .sum();
        assertThat(allocation.demand().responseKwh(allocation.plan().deviationKw()))
                .isGreaterThan(1.5 * storedKwh);
    }

    @Test
    void aRangeIsDeliveredInFullWhereThatPaysAndAtItsMinimumWhereNot() {
        var range = List.of(new Order(step(18), step(21), Direction.REDUCE, 0.02 * PEAK_KW, 0.1 * PEAK_KW));

        assertThat(allocate(TOWN, priced(range, Prices.DEFAULT)).plan().deviationKw()[step(19)])
                .isCloseTo(-0.1 * PEAK_KW, within(TOLERANCE_KW));
        assertThat(allocate(TOWN, priced(range, new Prices(0, 0.0002, 0, 5)))
                        .plan()
                        .deviationKw()[step(19)])
                .isCloseTo(-0.02 * PEAK_KW, within(TOLERANCE_KW));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0",
        "1, 0, 0, 0",
        "0, 0, 0, 5",
        "1, 0.0002, 0.05, 1e12",
        "1e9, 0.0002, 0.05, 5",
        "1e-9, 2e-13, 5e-11, 5e-9"
    })
    void extremePricesStillMeetAnOrder(double response, double discomfort, double heat, double shortfall) {
        Allocation allocation = allocate(
                TOWN, priced(List.of(evening(0.05 * PEAK_KW)), new Prices(response, discomfort, heat, shortfall)));

        assertMet(allocation);
    }

    @Test
    void freeDiscomfortMovesNobodyForNothing() {
        Allocation allocation = allocate(TOWN, priced(List.of(evening(0.05 * PEAK_KW)), new Prices(1, 0, 0, 0)));

        assertThat(allocation.plan().deviationKw()[step(3)]).isCloseTo(0, within(10 * TOLERANCE_KW));
    }

    @Test
    void saysWhenThePricesAreWhatKeepsAnOrderShort() {
        Allocation allocation = allocate(TOWN, priced(List.of(evening(0.05 * PEAK_KW)), new Prices(1, 10, 0.05, 5)));

        assertThat(allocation.reason()).contains("prices.shortfallPerKwh").doesNotContain("comfort bands");
    }

    @Test
    void saysWhenTheReboundLimitIsWhatKeepsAnOrderShort() {
        List<Order> orders = List.of(evening(0.3 * PEAK_KW));
        Allocation limited = allocate(TOWN, Commission.of(orders, 0.0));

        assertSafe(limited);
        assertThat(limited.reason()).contains("reboundLimitKw");
        assertMet(allocate(TOWN, Commission.of(orders, PEAK_KW)));
    }

    @Test
    void aColdDayHasNothingToReduce() {
        Allocation allocation =
                Allocator.allocate(TOWN, Towns.day(-5), Commission.of(List.of(evening(100)), null), progress -> {});

        assertSafe(allocation);
        assertThat(allocation.reason()).contains("draw as little as 0 kW");
        assertThat(allocation.plan().value()).isCloseTo(-5 * 300, within(1e-2));
        assertThat(allocation.check().baselineBuildingsOutOfBand()).isEqualTo(48);
    }

    @Test
    void buildingsKeepTheirOwnSetpointAndBand() {
        District town = Towns.withEvery(3, TOWN, Map.of("setpointC", 21.0, "minC", 20.8, "maxC", 21.5), false);
        Allocation allocation = allocate(town, duckCurve(town, 0.12));

        assertMet(allocation);
        for (Trajectory block : allocation.plan().blocks()) {
            assertThat(block.indoorC()[0][0]).isCloseTo(21, within(0.1));
            assertThat(Arrays.stream(block.indoorC()).map(c -> c[0]))
                    .allSatisfy(c -> assertThat(c).isBetween(20.8 - TOLERANCE_K, 21.5 + TOLERANCE_K));
        }
    }

    @Test
    void thoseWhoOptOutKeepTheirBaselinePower() {
        District town = Towns.withEvery(2, TOWN, Map.of(), true);
        Allocation allocation = allocate(town, duckCurve(town, 0.04));

        assertMet(allocation);
        for (int t = 0; t < step(24); t++) {
            assertThat(allocation.plan().blocks().get(1).powerKw()[t][2])
                    .isEqualTo(allocation.baselines().get(1).trajectory().powerKw()[t][2]);
        }
    }

    @Test
    void aDistrictThatOptsOutWhollyIsShort() {
        Allocation allocation = allocate(Towns.withEvery(1, TOWN, Map.of(), true), duckCurve(TOWN, 0.1));

        assertSafe(allocation);
        assertThat(allocation.demand().responseKwh(allocation.plan().deviationKw()))
                .isZero();
    }

    @Test
    void anUndersizedUnitIsNotWarmedBeforeItsHardestHours() {
        District town = Towns.withEvery(3, TOWN, Map.of("sizingFactor", 0.55), false);
        var morning = new Order(step(8), step(11), Direction.REDUCE, 0.15 * PEAK_KW, 0.15 * PEAK_KW);
        Allocation allocation = allocate(town, Commission.of(List.of(morning), null));

        assertMet(allocation);
        assertThat(allocation.check().baselineBuildingsOutOfBand()).isPositive();
    }

    @Test
    void proRataDeliversTheSameButBreaksBands() {
        Commission fair = duckCurve(TOWN, 0.25);
        Allocation proRata = allocate(
                TOWN,
                new Commission(
                        fair.orders(), fair.prices(), null, true, Rule.CORE, Split.PRO_RATA, null, Solver.AUTO, 0));

        assertMet(allocate(TOWN, fair));
        assertThat(proRata.met()).isTrue();
        assertThat(proRata.check().buildingsOutOfBand()).isPositive();
        assertThat(proRata.check().buildingsOutOfPowerRange()).isZero();
    }

    @Test
    void playersAloneEachDeliverTheirShareAndEarnLess() {
        List<Order> orders = List.of(noon(0.1 * PEAK_KW));
        Allocation alone = allocate(
                TOWN,
                new Commission(orders, Prices.DEFAULT, null, false, Rule.CORE, Split.EQUAL_SOC, null, Solver.AUTO, 0));

        assertMet(alone);
        double allKw = Arrays.stream(Baseline.totalKw(alone.baselines())).sum();
        for (int b = 0; b < 4; b++) {
            double[] baselineKw = alone.baselines().get(b).trajectory().totalKw();
            assertThat(alone.plan().blocks().get(b).totalKw()[step(12)] - baselineKw[step(12)])
                    .isCloseTo(0.1 * PEAK_KW * Arrays.stream(baselineKw).sum() / allKw, within(TOLERANCE_KW));
        }
        assertThat(alone.sharing().independentValue()).isEqualTo(alone.plan().value());
        assertThat(alone.plan().value())
                .isLessThan(allocate(TOWN, Commission.of(orders, null)).plan().value());
    }

    /** Blocks that are all alike gain nothing by pooling, so any loss of the joint plan in stage 2 would show. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.2, 0.25})
    void cooperatingIsNeverWorseThanActingAlone(double shareOfPeak) {
        Block block = TOWN.blocks().get(1);
        var twins = new District(
                List.of(block, new Block("twin", "twin", 1.02 * block.siteAreaM2(), Map.of(), block.buildings())));
        Commission joint = duckCurve(twins, shareOfPeak);
        var alone = new Commission(
                joint.orders(), joint.prices(), null, false, Rule.CORE, Split.EQUAL_SOC, null, Solver.AUTO, 0);

        assertThat(allocate(twins, joint).plan().value())
                .isGreaterThanOrEqualTo(allocate(twins, alone).plan().value());
    }

    @Test
    void theSameRequestGivesTheSameDigits() {
        Commission commission = duckCurve(TOWN, 0.3);

        assertThat(allocate(TOWN, commission))
                .usingRecursiveComparison()
                .comparingOnlyFields("plan", "sharing", "check")
                .isEqualTo(allocate(TOWN, commission));
    }

    @Test
    void stopsWhenProgressThrows() {
        assertThatThrownBy(() -> Allocator.allocate(TOWN, Towns.hotDay(), duckCurve(TOWN, 0.1), progress -> {
                    if (progress > 0) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyOrderOnAnyDayIsSafe(int seed) {
        var random = new SplittableRandom(seed);
        District town = Towns.town(1 + random.nextInt(3), 6, seed);
        town = Towns.withEvery(2, town, Map.of("sizingFactor", random.nextDouble(1.2), "minC", 23.5), false);
        town = Towns.withEvery(5, town, Map.of("cop", 2.5), random.nextBoolean());
        int from = random.nextInt(step(20));
        double kw = Towns.peakKw(town) * Math.pow(10, random.nextDouble(-2, 0));
        var order = new Order(
                from,
                from + 1 + random.nextInt(step(4)),
                random.nextBoolean() ? Direction.REDUCE : Direction.INCREASE,
                kw,
                1.5 * kw);
        Commission commission = Commission.of(List.of(order), random.nextInt(4) == 0 ? Double.valueOf(0) : null);

        assertSafe(Allocator.allocate(town, Towns.day(random.nextDouble(12, 36)), commission, progress -> {}));
    }

    private static Commission priced(List<Order> orders, Prices prices) {
        return new Commission(orders, prices, null, true, Rule.CORE, Split.EQUAL_SOC, null, Solver.AUTO, 0);
    }

    private static void assertMet(Allocation allocation) {
        assertThat(allocation.reason()).isNull();
        assertThat(allocation.check().maxDeliveryErrorKw()).isLessThan(TOLERANCE_KW);
        assertSafe(allocation);
    }

    private static void assertSafe(Allocation allocation) {
        assertThat(allocation.check().buildingsOutOfBand()).isZero();
        assertThat(allocation.check().buildingsOutOfPowerRange()).isZero();
        assertThat(allocation.check().maxReboundKw())
                .isLessThan(allocation.demand().reboundLimitKw() + TOLERANCE_KW);
        assertThat(allocation.sharing().players().stream()
                        .mapToDouble(Sharing.Payout::payout)
                        .sum())
                .isCloseTo(
                        allocation.plan().value(),
                        within(1e-9 * Math.abs(allocation.plan().value())));
    }
}
