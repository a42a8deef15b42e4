package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.Steering;
import org.coolflex.market.microgrid.core.realtime.SteeringCheck;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.realtime.StepProblem;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringTest {
    private static final Offset<Double> KW = within(1e-3);
    private static final Plan PAPER = PlannerTest.plan(ExampleSite.summerDay(ExampleSite.paper()));

    @ParameterizedTest
    @CsvSource({"28, 0.03", "40, -0.12", "46, 0.3", "60, -0.02", "70, 0.1", "79, -0.2"})
    void aStepCostsWhatAGeneralSolverFinds(int quarter, double spread) {
        for (Plan plan : List.of(PAPER, PlannerTest.plan(ExampleSite.summerDay(ExampleSite.varied(13, quarter))))) {
            Step step = step(plan, quarter, onPlan(plan, quarter), spread);

            WholeQp.Values values = WholeQp.of(step);

            assertThat(values.ofStep()).isCloseTo(values.least(), withinPercentage(0.1));
            assertThat(SteeringCheck.of(step).balanceErrorKw()).isCloseTo(0, KW);
        }
    }

    @Test
    void anAwardIsKeptThroughAPriceSpikeAndBindsNothingOutsideItsWindow() {
        assertThat(step(PAPER, 48, onPlan(PAPER, 48), 2).dispatch().netImportKw(0))
                .isCloseTo(PAPER.dispatch().netImportKw(12), KW);
        assertThat(step(PAPER, 58, onPlan(PAPER, 58), 2).dispatch().netImportKw(0))
                .isLessThan(PAPER.dispatch().netImportKw(14) - 100);
    }

    @Test
    void aDayOfStepsKeepsComfortAndDoesNotEmptyTheBatteryAtMidnight() {
        State state = State.initial(PAPER);
        for (int quarter = 0; quarter < 96; quarter++) {
            Step step = step(PAPER, quarter, state, 0);
            assertThat(SteeringCheck.of(step).roomsOutOfBand()).isZero();
            state = step.next();
        }
        assertThat(state.batteryKwh()).isGreaterThan(0.5 * ExampleSite.BATTERY.initialKwh());
    }

    @Test
    void aRoomThatWasPlannedOffRunsOnlyIfComfortNeedsIt() {
        var group =
                new RoomGroup("heavy", 1, new Room(3.5, 20_000, 3.3, 2, 0, 0, null), 0.5, Comfort.always(21, 24), 22);
        Plan plan = PlannerTest.plan(PlannerTest.day(
                new Site(10, 0, Battery.NONE, List.of(group), false), 0, 1, PlannerTest.constant(4, 0.1)));

        assertThat(step(plan, 0, State.initial(plan), -1).rooms().get(0).on()).isZero();
        Step warm = step(plan, 0, new State(0, List.of(new State.Run(0, 0, 1, 24))), 0);
        assertThat(warm.rooms().get(0).isOn(0)).isTrue();
        assertThat(SteeringCheck.of(warm).roomsOutOfBand()).isZero();
    }

    @Test
    void thereIsAlwaysAStep() {
        for (int seed = 100; seed < 125; seed++) {
            Plan plan = PlannerTest.plan(RandomSites.stressed(seed, 6, 2));
            for (int quarter = 0; quarter < 24; quarter += 5) {
                SteeringCheck check = SteeringCheck.of(step(plan, quarter, State.initial(plan), 0.1 * (seed % 5 - 2)));
                assertThat(check.converged()).as("site %d", seed).isTrue();
                assertThat(check.balanceErrorKw()).isCloseTo(0, KW);
            }
        }
    }

    @Test
    void aShortageAmongManyRoomsIsSolved() {
        PlanProblem day = ExampleSite.summerDay(ExampleSite.varied(100, 1));
        Plan plan = PlannerTest.plan(new PlanProblem(
                new Site(50, 0, day.site().battery(), day.site().groups(), false),
                day.conditions(),
                day.tariff(),
                List.of()));

        Step step = step(plan, 72, onPlan(plan, 72), 0);

        assertThat(step.accurate()).isTrue();
        assertThat(step.dispatch().importKw()[0]).isCloseTo(50, KW);
    }

    private static State onPlan(Plan plan, int quarter) {
        return State.initial(plan).carried(plan, 0, quarter);
    }

    private static Step step(Plan plan, int quarter, State state, double spread) {
        var horizon = new Horizon(plan, quarter);
        Tariff planned = horizon.tariff();
        double[] prices = IntStream.range(0, Horizon.STEPS)
                .mapToDouble(t -> planned.pricePerKwh()[t] + spread * Math.pow(0.8, t))
                .toArray();
        return Steering.step(new StepProblem(
                horizon,
                state,
                horizon.conditions(),
                planned.withPrices(prices, planned.separateExportPerKwh()),
                Tracking.PAPER));
    }
}
