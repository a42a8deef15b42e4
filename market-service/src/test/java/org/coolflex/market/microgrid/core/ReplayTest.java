package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.coolflex.market.microgrid.core.dayahead.DayAheadCheck;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.Replay;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.junit.jupiter.api.Test;

/** Each test plants one fault in a sound plan. */
class ReplayTest {
    private static final Offset<Double> EXACT = within(1e-5);

    private final Plan plan = PlannerTest.plan(ExampleSite.summerDay(ExampleSite.paper()));

    @Test
    void catchesRoomsThatGetLessPowerThanTheirTemperaturesClaim() {
        Cohort cohort = plan.cohorts().get(0);
        cohort.schedule().powerKw()[15] = 0.1;

        DayAheadCheck check = Replay.of(plan);

        assertThat(check.passes()).isFalse();
        assertThat(check.roomsOutOfBand()).isEqualTo(cohort.count());
        assertThat(check.maxTemperatureErrorK()).isGreaterThan(1);
        assertThat(check.maxBalanceErrorKw()).isGreaterThan(10);
    }

    @Test
    void catchesABatteryThatChargesAndDischargesAtOnce() {
        plan.dispatch().chargeKw()[9] += 7;
        plan.dispatch().dischargeKw()[9] += 7;

        DayAheadCheck check = Replay.of(plan);

        assertThat(check.maxLimitExcessKw()).isCloseTo(7, EXACT);
        assertThat(check.maxBatteryErrorKwh()).isCloseTo(7 / 0.9 - 7 * 0.9, EXACT);
    }

    @Test
    void catchesAnOfferThatIsNotDelivered() {
        plan.regulationKw()[0] += 3;

        assertThat(Replay.of(plan).maxRegulationShortfallKw()).isCloseTo(3, EXACT);
    }
}
