package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPSolver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.coolflex.market.microgrid.core.dayahead.DayAheadCheck;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.dayahead.Planner;
import org.coolflex.market.microgrid.core.dayahead.Replay;
import org.coolflex.market.microgrid.core.dayahead.RoomStorage;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.reference.WholeMilp;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final Offset<Double> EXACT = within(1e-5);
    private static final double AGREEMENT_PERCENT = 0.1;

    static Plan plan(PlanProblem problem) {
        Plan plan = Planner.plan(problem, progress -> {});
        assertThat(Replay.of(plan)).matches(DayAheadCheck::passes);
        return plan;
    }

    static double[] constant(int steps, double value) {
        return DoubleStream.generate(() -> value).limit(steps).toArray();
    }

    @Test
    void smallSitesCostWhatTheWholeMilpDoes() {
        for (int seed = 0; seed < 30; seed++) {
            assertMatchesWholeMilp(RandomSites.feasible(seed, 8, 3));
        }
    }

    @Test
    void aSiteThatPricesAloneSolveCostsWhatTheWholeMilpDoes() {
        PlanProblem day = ExampleSite.summerDay(ExampleSite.varied(16, 2));
        assertMatchesWholeMilp(new PlanProblem(
                day.site(), day.conditions(), Tariff.of(day.tariff().pricePerKwh(), 0.01, 0), List.of()));
    }

    @Test
    void thereIsAPlanWhereAWarmStartedSimplexLosesItsWay() {
        // One of several hundred such days ends a warm solve abnormally; this seed is one.
        double[] pricePerKwh =
                new SplittableRandom(200).doubles(24, -0.03, 0.09).toArray();
        PlanProblem day = ExampleSite.summerDay(ExampleSite.paper());

        Plan plan = plan(new PlanProblem(
                day.site(), day.conditions(), day.tariff().withPrices(pricePerKwh, null), day.regulation()));

        assertThat(plan.gap()).isLessThan(0.01);
    }

    @Test
    void theBaselineOfAnOfferIsTheBestPlanWithoutIt() {
        PlanProblem day = ExampleSite.summerDay(ExampleSite.paper());
        Plan without = plan(new PlanProblem(day.site(), day.conditions(), day.tariff(), List.of()));
        Plan with = plan(day);

        assertThat(with.baselineKw()).containsExactly(without.dispatch().netImportKw(), EXACT);
        assertThat(with.regulationKw()[0]).isBetween(50.0, 300.0);
        assertThat(with.costs().total()).isLessThan(without.costs().total());
        assertThat(with.gap()).isLessThan(0.001);
    }

    @Test
    void thereIsAlwaysAPlanAndItRepeats() {
        for (int seed = 0; seed < 15; seed++) {
            PlanProblem problem = RandomSites.stressed(seed, 10, 2);
            Plan plan = plan(problem);
            assertThat(plan.bound()).isLessThanOrEqualTo(plan.costs().total() + EXACT.value);
            assertThat(plan(problem).dispatch()).usingRecursiveComparison().isEqualTo(plan.dispatch());
        }
    }

    @Test
    void roomsThatAreAlikeTakeTurnsUnderATightLimit() {
        // Each room needs about 0.35 kW on average but runs at 0.7 kW or more, and the limit feeds 60 of the 100.
        var group =
                new RoomGroup("alike", 100, new Room(3.5, 8000, 3.3, 1, 0, 0, null), 0.7, Comfort.always(22, 24), 23);
        Plan plan = plan(day(new Site(42, 0, Battery.NONE, List.of(group), false), 0, 0, constant(12, 0.1)));

        assertThat(plan.cohorts()).hasSizeGreaterThan(1);
        assertThat(Replay.of(plan).roomsOutOfBand()).isZero();
        assertThat(Replay.of(plan).unservedKwh()).isCloseTo(0, EXACT);
    }

    @Test
    void atNegativePricesPvIsCurtailedAndTheBatteryDoesOneThingAtATime() {
        Plan plan = plan(day(bare(1000, new Battery(10, 10, 0.9, 0, 9, 0)), 50, 20, -0.1, -0.1));

        // It takes 10 kW in the first hour, and must give 8.1 kW back in the second.
        assertThat(plan.dispatch().pvKw()).containsExactly(new double[] {0, 0}, EXACT);
        assertThat(plan.dispatch().importKw()).containsExactly(new double[] {30, 11.9}, EXACT);
    }

    @Test
    void aBatteryBelowItsMinimumClimbsBackAsFastAsItCan() {
        Plan plan = plan(day(bare(1000, new Battery(10, 10, 0.9, 20, 90, 2)), 0, 5, 0.5, 0.4, 0.1));

        assertThat(plan.dispatch().batteryKwh()).containsExactly(new double[] {11, 20, 20}, EXACT);
        assertThat(Replay.of(plan).maxBatteryOutOfRangeKwh()).isCloseTo(18, EXACT);
    }

    @Test
    void aLoadAboveTheLimitIsUnservedAndNotPartOfTheCost() {
        Plan plan = plan(day(bare(30, Battery.NONE), 5, 50, 0.1, 0.2));

        assertThat(plan.dispatch().unservedKw()).containsExactly(new double[] {15, 15}, EXACT);
        assertThat(plan.costs().total()).isCloseTo(9, EXACT);
        assertThat(plan.bound()).isCloseTo(9, EXACT);
    }

    @Test
    void aRoomThatCannotBeHeldRunsFlatOutAndIsABatteryByTheEquations() {
        var group = new RoomGroup("weak", 3, new Room(4, 1800, 2.5, 0.2, 0, 0, null), 0.1, Comfort.always(21, 24), 26);
        Plan plan = plan(day(new Site(100, 0, Battery.NONE, List.of(group), false), 0, 0, 0.1, 0.1));

        // It settles at 28 − 4·2.5·0.2 = 26 °C, where it began.
        assertThat(plan.dispatch().hvacKw()).containsExactly(new double[] {0.6, 0.6}, EXACT);
        assertThat(Replay.of(plan).roomsOutOfBand()).isEqualTo(3);
        assertThat(Replay.of(plan).discomfortKelvinHours()).isCloseTo(3 * 2 * 2, EXACT);
        RoomStorage storage = RoomStorage.of(plan);
        assertThat(storage.capacityKwh()).isCloseTo(3 * 0.5 / 2.5 * 3, EXACT);
        assertThat(storage.storedKwh()[1]).isCloseTo(3 * 0.5 / 2.5 * -2, EXACT);
        assertThat(storage.leakageHours()).isCloseTo(2, EXACT);
        assertThat(storage.fixedLoadKw()[0]).isCloseTo(3 * 4 / (2.5 * 4), EXACT);
    }

    static Site bare(double importLimitKw, Battery battery) {
        return new Site(importLimitKw, Double.POSITIVE_INFINITY, battery, List.of(), false);
    }

    /** Steady PV and load at 28 °C, for as many hours as there are prices. */
    static PlanProblem day(Site site, double pvKw, double loadKw, double... prices) {
        int hours = prices.length;
        return new PlanProblem(
                site,
                new Conditions(constant(hours, pvKw), constant(hours, loadKw), constant(hours, 28), constant(hours, 0)),
                Tariff.of(prices, 0, 0),
                List.of());
    }

    private static void assertMatchesWholeMilp(PlanProblem problem) {
        Plan plan = plan(problem);
        try (var whole = new WholeMilp("SCIP", problem, plan.baselineKw())) {
            assertThat(whole.solver().solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
            double least = whole.solver().objective().value();
            assertThat(plan.costs().total()).isCloseTo(least, withinPercentage(AGREEMENT_PERCENT));
            assertThat(plan.bound()).isLessThanOrEqualTo(least + EXACT.value);
        }
    }
}
