package org.coolflex.allocation.plan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.allocation.plan.core.Towns.step;

import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.physics.district.District;
import org.junit.jupiter.api.Test;

/** Each test plants one fault in a sound plan, and leaves the plan's own temperatures saying that all is well. */
class ReplayTest {

    private static final District TOWN = Towns.withEvery(4, Towns.town(2, 6, 3), Map.of(), true);

    private final Allocation allocation = Towns.allocate(TOWN, Towns.duckCurve(TOWN, 0.05));
    private final double[][] powerKw = allocation.plan().blocks().get(0).powerKw();

    @Test
    void catchesABuildingLeftWithoutCooling() {
        IntStream.range(step(14), step(18)).forEach(t -> powerKw[t][1] = 0);

        assertThat(replay().buildingsOutOfBand()).isEqualTo(1);
        assertThat(replay().maxTemperatureErrorK()).isGreaterThan(2);
    }

    @Test
    void catchesAMissingKilowatt() {
        powerKw[step(19)][1] += 1;

        assertThat(replay().maxDeliveryErrorKw()).isCloseTo(1, within(1e-4));
    }

    @Test
    void catchesARebound() {
        powerKw[step(22)][1] += 1000;

        assertThat(replay().maxReboundKw())
                .isGreaterThan(1000 - 2 * allocation.demand().reboundLimitKw());
    }

    @Test
    void catchesPowerOutOfRangeAndAnIgnoredOptOut() {
        powerKw[0][0] += 0.01;
        powerKw[0][1] = -0.01;
        powerKw[0][2] = allocation.baselines().get(0).building(2).ratedKw() + 0.01;

        assertThat(replay().buildingsOutOfPowerRange()).isEqualTo(3);
    }

    private Check replay() {
        return Replay.check(
                allocation.baselines(), allocation.plan().blocks(), allocation.demand(), Towns.NO_HEARTBEAT);
    }
}
