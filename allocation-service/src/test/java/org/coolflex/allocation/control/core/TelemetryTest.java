package org.coolflex.allocation.control.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.coolflex.allocation.control.core.simulation.Plant;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.physics.Direction;
import org.coolflex.physics.room.ExampleFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Eight resting units with a baseline of 2 kW, ordered down by 1 kW: exactly one is to run. */
class TelemetryTest {
    private static final double[] INDOOR_C = {26.0, 26.1, 26.4, 26.3, 26.2, 25.9, 25.8, 25.7};
    private static final int WARMEST = 2;
    private static final int SECOND_WARMEST = 3;

    private final double[] indoorC = INDOOR_C.clone();
    private final double[] ageSeconds = new double[INDOOR_C.length];
    private final boolean[] on = new boolean[INDOOR_C.length];
    private double meterKw = Double.NaN;
    private FleetControl control = control(0);
    private final Memory memory = control.newMemory();

    @Test
    void theWarmestUnitIsStartedAndNoOther() {
        assertThat(decide(0).switched()).containsExactly(WARMEST);
        on[WARMEST] = true;
        assertThat(decide(10).switched()).isEmpty();
    }

    @Test
    void aUnitThatIgnoresItsCommandIsReplacedAndForgivenOnceItSwitches() {
        decide(0);
        Decision second = decide(10);
        assertThat(second.switched()).containsExactly(SECOND_WARMEST);
        assertThat(second.unresponsiveUnits()).isOne();

        on[WARMEST] = true;
        assertThat(decide(20).unresponsiveUnits())
                .as("now only the replacement")
                .isOne();
    }

    @Test
    void aSlowUnitIsCountedOnForItsResponseTime() {
        control = control(25);
        decide(0);
        assertThat(decide(10).switched()).isEmpty();
        assertThat(decide(20).switched()).isEmpty();
        assertThat(decide(30).switched()).containsExactly(SECOND_WARMEST);
    }

    @Test
    void aReadingFromBeforeTheCommandIsNoSignOfDisobedience() {
        decide(0);
        ageSeconds[WARMEST] = 15;
        Decision decision = decide(10);

        assertThat(decision.switched()).isEmpty();
        assertThat(decision.missingUnits()).isOne();
        assertThat(decision.unresponsiveUnits()).isZero();
    }

    @Test
    void aMissingUnitGetsNoCommandAndCountsAtItsMeanOnceSilent() {
        ageSeconds[WARMEST] = Double.NaN;
        Decision decision = decide(0);

        assertThat(decision.switched()).containsExactly(SECOND_WARMEST);
        assertThat(decision.expectedKw()).isCloseTo(1.25, within(Cases.ROUNDING));
    }

    @Test
    void aUnitThatSwitchedByItselfKeepsItsLockout() {
        decide(-10);
        on[0] = true;
        on[1] = true;
        assertThat(decide(0).exhausted()).isTrue();
        assertThat(decide(170).switched()).isEmpty();
        assertThat(decide(180).switched()).as("the cooler of the two").containsExactly(0);
    }

    @Test
    void comfortComesBeforeTheOrder() {
        indoorC[0] = 27.499;
        indoorC[1] = 27.6;
        Decision decision = decide(0);

        assertThat(decision.switched()).containsExactly(0, 1);
        assertThat(decision.exhausted()).isTrue();
    }

    @Test
    void theMeterOutranksTheModel() {
        meterKw = 1;
        assertThat(decide(0).switched()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIORITY", "STATE_QUEUE"})
    void storingTheMemoryAtEveryStepChangesNoDecision(Strategy strategy) {
        Mandate mandate = Cases.mandate(
                ExampleFleet.ON_OFF_SKEWED.model(2000, 5), Cases.rules(Direction.REDUCE, strategy, true), 200, 5, 8);
        Plant plant = new Plant(mandate, new Scenario(Scenario.Start.TELEMETRY, 0.1, 0, 0, 1));
        FleetControl unbroken = new FleetControl(mandate);
        Memory kept = unbroken.newMemory();
        byte[] stored = kept.toBytes();
        for (int step = 0; step < mandate.schedule().steps(); step++) {
            Memory restored = Memory.fromBytes(stored);
            int[] switched = new FleetControl(mandate)
                    .decide(10.0 * step, plant.readings(), restored)
                    .switched();
            assertThat(switched)
                    .isEqualTo(
                            unbroken.decide(10.0 * step, plant.readings(), kept).switched());
            stored = restored.toBytes();
            plant.advance(step, switched);
        }
    }

    @Test
    void thePapersFleetIsFollowedThoughATenthOfEachTicksReadingsIsLost() {
        Mandate mandate = Cases.mandate(Cases.PAPER, Cases.priority(), Cases.ORDER_KW, 30, 30);
        Plant plant = new Plant(mandate, Cases.AS_MODELLED);
        FleetControl live = new FleetControl(mandate);
        Memory kept = live.newMemory();
        SplittableRandom random = new SplittableRandom(6);
        double targetKw = Cases.PAPER.meanPowerKw(0, Cases.OUTDOOR_C, 0) - Cases.ORDER_KW;
        for (int step = 0; step < mandate.schedule().steps(); step++) {
            Readings all = plant.readings();
            double[] ages = random.doubles(Cases.PAPER.size())
                    .map(draw -> draw < 0.1 ? Double.NaN : 0)
                    .toArray();
            plant.advance(
                    step,
                    live.decide(10.0 * step, new Readings(ages, all.indoorC(), all.on(), Double.NaN), kept)
                            .switched());
            if (step >= Cases.STEPS_PER_MINUTE) {
                assertThat(plant.readings().meterKw()).isCloseTo(targetKw, within(0.01 * Cases.ORDER_KW));
            }
        }
    }

    private Decision decide(double seconds) {
        return control.decide(seconds, new Readings(ageSeconds, indoorC, on, meterKw), memory);
    }

    private static FleetControl control(int responseSeconds) {
        Rules rules = new Rules(
                Direction.REDUCE,
                Strategy.PRIORITY,
                true,
                Cases.STEP_SECONDS,
                1,
                0,
                Cases.LOCKOUT_SECONDS,
                responseSeconds);
        return new FleetControl(Cases.mandate(Cases.alike(false, INDOOR_C), rules, 1, 10, 10));
    }
}
