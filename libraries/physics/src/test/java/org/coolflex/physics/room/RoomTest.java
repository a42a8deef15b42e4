package org.coolflex.physics.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class RoomTest {
    private static final Offset<Double> KELVIN = within(1e-4);
    private static final Offset<Double> KILOWATT = within(1e-9);
    private static final Wall WALL = new Wall(3, 12, 14, 900);
    private static final Room PLAIN = new Room(3, 200, 3, 4, 0.2, 1, null);
    private static final Room WALLED = new Room(WALL.resistanceKPerKw(), 2500, 2.6, 4, 0.2, 1, WALL);

    @Test
    void aStepFollowsTheHeatBalanceIntegratedFinely() {
        for (Room room : List.of(PLAIN, WALLED)) {
            RoomStep step = room.step(1800);
            double settledC = room.settledC(0.7, 35, 300);
            double[] expected = integrate(room, 25, 27, 0.7, 1800);

            assertThat(step.airC(25, 27, settledC, 35)).isCloseTo(expected[0], KELVIN);
            assertThat(step.wallC(25, 27, settledC, 35)).isCloseTo(expected[room.wall() == null ? 0 : 1], KELVIN);
        }
    }

    @Test
    void usingTheWholeCapacityEndsAtTheLimit() {
        for (Room room : List.of(PLAIN, WALLED)) {
            double nowKw = room.meanPowerKw(25, 35, 300);
            double wallC = room.settledWallC(25, 35);
            double lessKw = nowKw - room.reductionKw(nowKw, 25, 25.5, 35, 300, 1800);
            double moreKw = nowKw + room.increaseKw(nowKw, 25, 24.5, 35, 300, 1800);

            assertThat(integrate(room, 25, wallC, nowKw, 1800)[0]).isCloseTo(25, KELVIN);
            assertThat(integrate(room, 25, wallC, lessKw, 1800)[0]).isCloseTo(25.5, KELVIN);
            assertThat(integrate(room, 25, wallC, moreKw, 1800)[0]).isCloseTo(24.5, KELVIN);
        }
    }

    @Test
    void capacityStaysWithinWhatTheUnitCanDraw() {
        assertThat(PLAIN.reductionKw(1.2, 25, 27, 35, 0, 10)).isCloseTo(1.2, KILOWATT);
        assertThat(PLAIN.increaseKw(1.2, 25, 23, 35, 0, 10)).isCloseTo(2.8, KILOWATT);
        assertThat(PLAIN.reductionKw(1.2, 29, 27, 35, 0, 60)).isZero();
        assertThat(PLAIN.increaseKw(1.2, 21, 23, 35, 0, 60)).isZero();
    }

    /** By hand, with mean parameters: 6,000 × 8 K × (1/25.5 + 1/13.75) kW/K ÷ 2.6. */
    @Test
    void thePublishedOnOffFleetDraws2066Kw() {
        FleetModel fleet = ExampleFleet.ON_OFF.model(6000, 1);

        assertThat(fleet.meanPowerKw(0, 34, 0)).isCloseTo(2066, withinPercentage(0.5));
        assertThat(fleet.meanPowerKw(-1, 34, 0) - fleet.meanPowerKw(0, 34, 0)).isCloseTo(258, withinPercentage(0.5));
    }

    /** Explicit Euler at 10 ms, at 35 °C outdoors and with 0.2 kW of gain and 0.3 kW of sun. */
    private static double[] integrate(Room room, double startC, double startWallC, double powerKw, int seconds) {
        double airC = startC;
        double wallC = startWallC;
        Wall wall = room.wall();
        for (int tick = 0; tick < seconds * 100; tick++) {
            double inflowKw = (35 - airC) / room.resistanceKPerKw();
            if (wall != null) {
                double fromWallKw = (wallC - airC) / wall.innerKPerKw();
                inflowKw = fromWallKw + (35 - airC) / wall.windowKPerKw();
                wallC += 0.01 * ((35 - wallC) / wall.outerKPerKw() - fromWallKw) / wall.capacityKjPerK();
            }
            airC += 0.01 * (inflowKw + 0.5 - room.eer() * powerKw) / room.capacityKjPerK();
        }
        return new double[] {airC, wallC};
    }
}
