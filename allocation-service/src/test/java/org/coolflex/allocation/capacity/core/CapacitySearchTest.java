package org.coolflex.allocation.capacity.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Commission;
import org.coolflex.allocation.plan.core.Towns;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.District;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CapacitySearchTest {

    private static final District TOWN = Towns.town(3, 12, 2);

    @ParameterizedTest
    @EnumSource(Direction.class)
    void anAllocationMeetsTheCapacityAndNotMuchMore(Direction direction) {
        Order window = direction == Direction.REDUCE ? Towns.evening(0) : Towns.noon(0);
        double kw = CapacitySearch.search(Towns.baselines(TOWN), window, null, progress -> {})
                .capacityKw();

        assertThat(List.of(0.5, 0.9, 0.97, 1.0)).allMatch(share -> met(window.sized(share * kw)));
        assertThat(met(window.sized(1.03 * kw))).isFalse();
    }

    /** Heavy buildings hardly warm in one step, so they can give all that they draw. */
    @Test
    void aShortWindowIsLimitedByTheBaseline() {
        List<Baseline> blocks = Towns.baselines(TOWN.overriddenBy(Map.of("indoorMassFactor", 40.0)));
        int step = Towns.step(19);

        assertThat(CapacitySearch.search(
                                blocks, new Order(step, step + 1, Direction.REDUCE, 0, 0), null, progress -> {})
                        .capacityKw())
                .isCloseTo(Baseline.totalKw(blocks)[step], withinPercentage(1));
    }

    @Test
    void aColdDayHasNone() {
        List<Baseline> blocks = Baseline.of(TOWN, Towns.day(-5), Towns.NO_HEARTBEAT);

        assertThat(CapacitySearch.search(blocks, Towns.evening(0), null, progress -> {})
                        .capacityKw())
                .isZero();
    }

    private static boolean met(Order order) {
        return Towns.allocate(TOWN, Commission.of(List.of(order), null)).met();
    }
}
