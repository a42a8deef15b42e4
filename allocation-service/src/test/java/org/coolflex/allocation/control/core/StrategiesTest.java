package org.coolflex.allocation.control.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.simulation.ControlCheck;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.physics.Direction;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrategiesTest {
    private static final double ORDER_KW = Cases.ORDER_KW;

    @ParameterizedTest
    @EnumSource(Direction.class)
    void priorityFollowsThePapersOrderWithinOnePercent(Direction direction) {
        ControlRun run = hour(Cases.rules(direction, Strategy.PRIORITY, true), ORDER_KW, Cases.AS_MODELLED);

        // 6000 rooms × 8 K ÷ 8.93 K/kW ÷ 2.6
        assertThat(run.delivery().baselineKw()[0]).isCloseTo(2066, within(10.0));
        double targetKw = run.delivery().baselineKw()[0] + (direction == Direction.REDUCE ? -ORDER_KW : ORDER_KW);
        assertThat(Arrays.stream(run.delivery().powerKw(), 0, 360))
                .allMatch(kw -> Math.abs(kw - targetKw) < 0.01 * ORDER_KW);
        assertKeepsItsPromises(run, ORDER_KW);
    }

    @Test
    void priorityStaysWithinThreePercentWhenUnitsIgnoreItAndItsModelIsWrong() {
        ControlRun run = hour(Cases.priority(), ORDER_KW, new Scenario(Scenario.Start.SKEWED, 0.1, 0.2, 0, 7));

        assertThat(run.check().firstMinuteErrorKw())
                .as("the disturbance is felt")
                .isGreaterThan(0.03 * ORDER_KW);
        assertThat(run.check().maxErrorKw()).isLessThan(0.03 * ORDER_KW);
        assertKeepsItsPromises(run, ORDER_KW);
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void theStateQueueDoesAsWellAsThePaperReports(Direction direction) {
        ControlRun run = hour(Cases.rules(direction, Strategy.STATE_QUEUE, true), ORDER_KW, Cases.AS_MODELLED);

        assertThat(run.check().maxErrorKw()).isLessThan(0.127 * ORDER_KW);
        assertThat(run.preparationMinutes()).isPositive();
        assertKeepsItsPromises(run, ORDER_KW);
    }

    @Test
    void thePreTransferMakesUpForSparseModulesSooner() {
        Function<Boolean, ControlRun> run = preTransfer -> Cases.run(
                Cases.mandate(
                        Cases.PAPER,
                        Cases.rules(Direction.REDUCE, Strategy.STATE_QUEUE, preTransfer),
                        ORDER_KW,
                        10,
                        10),
                Cases.AS_MODELLED);
        ControlRun without = run.apply(false);

        assertThat(without.preparationMinutes()).isZero();
        assertThat(run.apply(true).delivery().shortfallKwh())
                .isLessThan(without.delivery().shortfallKwh());
    }

    @Test
    void shiftedSetpointsMissTheOrderAndRebound() {
        ControlRun run = hour(Cases.rules(Direction.REDUCE, Strategy.SETPOINT, true), ORDER_KW, Cases.AS_MODELLED);

        assertThat(run.check().maxErrorKw()).isGreaterThan(ORDER_KW);
        assertThat(run.check().reboundKw()).isGreaterThan(ORDER_KW);
        assertThat(run.check().unitsOutOfBand()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"REDUCE,PRIORITY", "INCREASE,PRIORITY", "REDUCE,STATE_QUEUE", "INCREASE,STATE_QUEUE"})
    void anOrderBeyondTheFleetIsDeliveredAsFarAsComfortAllows(Direction direction, Strategy strategy) {
        FleetModel fleet = ExampleFleet.ON_OFF.model(500, 2);
        ControlRun run = Cases.run(
                Cases.mandate(fleet, Cases.rules(direction, strategy, true), 1000, 180, 240), Cases.AS_MODELLED);

        // The air alone stores 0.85 kWh/K, and the mean room has at least 1 K to go, at an eer of 2.6.
        assertThat(run.delivery().orderedKwh() - run.delivery().shortfallKwh()).isGreaterThan(500 * 0.85 / 2.6);
        assertThat(run.exhaustedSteps().get(run.delivery().firstShortStep(2).orElseThrow()))
                .isTrue();
        assertKeepsItsPromises(run, 1000);
    }

    @Test
    void pacedRecoveryBringsEveryRoomBack() {
        Mandate mandate = Cases.mandate(ExampleFleet.ON_OFF.model(600, 3), Cases.priority(), 58, 60, 600);
        ControlRun run = Cases.run(mandate, Cases.AS_MODELLED);

        assertThat(run.check().unitsStillRecovering()).isZero();
        assertKeepsItsPromises(run, 58);
    }

    @Test
    void anOrderOfAFewUnitsKeepsItsReboundLimitToo() {
        Mandate mandate = Cases.mandate(ExampleFleet.ON_OFF.model(600, 3), Cases.priority(), 8, 60, 120);

        assertKeepsItsPromises(Cases.run(mandate, Cases.AS_MODELLED), 8);
    }

    @Test
    void noMixOfRulesWeatherAndOrdersBreaksABandOrALockout() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 40; trial++) {
            Rules rules = new Rules(
                    Direction.values()[random.nextInt(2)],
                    Strategy.values()[random.nextInt(3)],
                    random.nextBoolean(),
                    random.nextInt(5, 61),
                    random.nextInt(4) / 2.0,
                    random.nextInt(3) / 2.0,
                    random.nextInt(300),
                    0);
            double[] sizesKw =
                    random.doubles(6, -20, 60).map(kw -> Math.max(0, kw)).toArray();
            double firstC = random.nextDouble(30, 38);
            Schedule schedule = new Schedule(
                    IntStream.range(0, 300)
                            .mapToDouble(step -> firstC + step / 100.0)
                            .toArray(),
                    new double[300],
                    IntStream.range(0, 300)
                            .mapToDouble(step -> sizesKw[step / 50])
                            .toArray());
            ControlCheck check = Cases.run(
                            new Mandate(ExampleFleet.ON_OFF.model(100, trial), new int[100], rules, schedule),
                            new Scenario(Scenario.Start.SKEWED, 0.1, 0.1, 0, trial))
                    .check();

            assertThat(check.unitsOutOfBand() + check.unitsBeyondReach())
                    .as("%s", rules)
                    .isZero();
            assertThat(check.lockoutViolations()).as("%s", rules).isZero();
        }
    }

    private static ControlRun hour(Rules rules, double kw, Scenario scenario) {
        return Cases.run(Cases.mandate(Cases.PAPER, rules, kw, 60, 90), scenario);
    }

    private static void assertKeepsItsPromises(ControlRun run, double orderKw) {
        assertThat(run.check().unitsOutOfBand() + run.check().unitsBeyondReach())
                .isZero();
        assertThat(run.check().lockoutViolations()).isZero();
        assertThat(run.check().reboundKw()).isLessThan(0.2 * orderKw);
    }
}
