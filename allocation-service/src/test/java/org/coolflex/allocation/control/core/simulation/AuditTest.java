package org.coolflex.allocation.control.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Cases;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import org.coolflex.physics.room.Wall;
import org.junit.jupiter.api.Test;

/** Faulty controllers are put in charge of four rooms, with a baseline of 1 kW. */
class AuditTest {
    private static final int[] NONE = {};

    @Test
    void itCatchesARoomThatIsLeftToWarm() {
        // In an hour a resting room closes 1 − exp(−1/8) of its distance to 34 °C; only the last passes 27.5 °C.
        ControlCheck check = run(Cases.alike(false, 25.6, 26, 26.6, 26.7), (step, readings) -> NONE)
                .check();

        assertThat(check.unitsOutOfBand()).isOne();
        assertThat(check.unitsStillRecovering()).isEqualTo(4);
        assertThat(check.maxErrorKw()).isCloseTo(0.5, within(Cases.ROUNDING));
    }

    @Test
    void itCatchesRoomsThatAreLeftToCoolAndTheRebound() {
        ControlRun run = run(Cases.alike(true, 26, 26, 26, 26), (step, readings) -> NONE);

        assertThat(run.check().unitsOutOfBand()).isEqualTo(4);
        assertThat(run.check().reboundKw()).isCloseTo(3, within(Cases.ROUNDING));
        assertThat(run.delivery().shortfallKwh()).isCloseTo(3.5 / 2, within(Cases.ROUNDING));
    }

    @Test
    void itCatchesASwitchOneStepInsideTheLockout() {
        Map<Integer, int[]> switches = Map.of(0, new int[] {0, 1}, 17, new int[] {0}, 18, new int[] {1});
        ControlCheck check = run(
                        Cases.alike(false, 26, 26, 26, 26), (step, readings) -> switches.getOrDefault(step, NONE))
                .check();

        assertThat(check.lockoutViolations()).isOne();
        assertThat(check.switchesPerUnitHour()).isCloseTo(1, within(Cases.ROUNDING));
        assertThat(check.firstMinuteErrorKw()).isCloseTo(1.5, within(Cases.ROUNDING));
    }

    @Test
    void aRoomThatBeginsTooWarmAndIsCooledIsNoFault() {
        ControlCheck check = Cases.run(mandate(Cases.alike(false, 29, 26, 26, 26)), Cases.AS_MODELLED)
                .check();

        assertThat(check.unitsBeyondReach()).isOne();
        assertThat(check.unitsOutOfBand()).isZero();
    }

    @Test
    void thePlantFollowsTheTwoNodeEquations() {
        FleetModel fleet = ExampleFleet.ON_OFF.model(1, 1);
        Room room = fleet.room(0);
        Wall wall = Objects.requireNonNull(room.wall());
        Plant plant = new Plant(mandate(fleet), Cases.AS_MODELLED);
        double coolingKw = fleet.telemetry().on()[0] ? 0 : room.eer() * room.ratedKw();
        double airC = fleet.telemetry().indoorC()[0];
        double wallC = airC + (Cases.OUTDOOR_C - airC) * wall.innerKPerKw() / (wall.innerKPerKw() + wall.outerKPerKw());
        IntStream.range(0, 360).forEach(step -> plant.advance(step, step == 0 ? new int[] {0} : NONE));
        double seconds = 0.001;
        for (int i = 0; i < 3_600_000; i++) {
            double inwardKw = (wallC - airC) / wall.innerKPerKw();
            wallC += seconds * ((Cases.OUTDOOR_C - wallC) / wall.outerKPerKw() - inwardKw) / wall.capacityKjPerK();
            airC += seconds
                    * (inwardKw + (Cases.OUTDOOR_C - airC) / wall.windowKPerKw() - coolingKw)
                    / room.capacityKjPerK();
        }

        assertThat(plant.readings().indoorC()[0]).isCloseTo(airC, within(Cases.ROUNDING));
    }

    private static Mandate mandate(FleetModel fleet) {
        return Cases.mandate(fleet, Cases.priority(), 0.5, 30, 60);
    }

    private static ControlRun run(FleetModel fleet, ControlRun.Steering steering) {
        return ControlRun.steered(mandate(fleet), Cases.AS_MODELLED, steering, (step, units, on) -> {});
    }
}
