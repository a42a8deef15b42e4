package org.coolflex.platform.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.assertj.core.data.Offset;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    private static final Offset<Double> KW = within(1e-9);
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2025-07-01T12:00+08:00");
    private static final Profile UPLOADED = new Profile(null, null, UUID.randomUUID());

    /** 10 kW from 12:00, 40 kW from 12:45, nothing known from 13:00, and 20 kW from 14:00 to 15:00. */
    private final Profiles profiles = new Profiles((id, span, caller) -> {
        if (!id.equals(UPLOADED.seriesId())) {
            throw Problems.notFound("The series", id);
        }
        return new SeriesValues(
                Measure.POWER,
                new Span(NOON, NOON.plusHours(3)),
                List.of(NOON, NOON.plusMinutes(45), NOON.plusHours(2)),
                List.of(NOON.plusMinutes(45), NOON.plusHours(1), NOON.plusHours(3)),
                List.of(10.0, 40.0, 20.0));
    });

    @Test
    void eachStepGetsTheMeanOverItsTime() {
        assertThat(resolve(Profile.ofConstant(7), Measure.POWER, 60, 2)).containsExactly(7, 7);
        assertThat(resolve(Profile.ofValues(0, 6, 12, 30), Measure.POWER, 20, 3))
                .containsExactly(new double[] {1.5, 9, 25.5}, KW);
        assertThat(resolve(UPLOADED, Measure.POWER, 30, 2)).containsExactly(new double[] {10, 25}, KW);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 23, 25, 92, 100})
    void aCountThatDoesNotFitADayIsRefusedWithThoseThatDo(int count) {
        assertThatThrownBy(() -> resolve(Profile.ofValues(new double[count]), Measure.POWER, 60, 24))
                .hasMessageStartingWith("load.values: " + count + " values")
                .hasMessageContaining("24 (1 h), 48 (30 min), 96 (15 min)");
    }

    @Test
    void aHorizonAtTheEndOfTimeIsRefusedBeforeItOverflows() {
        assertThatThrownBy(() -> new TimeGrid(OffsetDateTime.MAX, Duration.ofHours(1), 2))
                .hasMessageContaining("check its year");
    }

    @Test
    void aSeriesThatCannotServeIsRefusedByItsField() {
        assertThatThrownBy(() -> resolve(UPLOADED, Measure.PRICE, 60, 1))
                .hasMessageContainingAll("load.seriesId", "holds power in kW", "takes a price");
        assertThatThrownBy(() -> resolve(UPLOADED, Measure.POWER, 60, 3))
                .hasMessageContainingAll("load.seriesId", "gap from 2025-07-01T13:00+08:00 to 2025-07-01T14:00+08:00");
        assertThatThrownBy(() -> resolve(UPLOADED, Measure.POWER, 60, 4))
                .hasMessageContainingAll("load.seriesId", "covers 2025-07-01T12:00+08:00 to 2025-07-01T15:00+08:00");
        assertThatThrownBy(() -> resolve(new Profile(null, null, UUID.randomUUID()), Measure.POWER, 60, 1))
                .hasMessageContainingAll("404", "load.seriesId");
    }

    @Test
    void fahrenheitIsNotTakenForCelsius() {
        assertThatThrownBy(() -> resolve(Profile.ofValues(68, 95), Measure.TEMPERATURE, 60, 2))
                .hasMessageStartingWith("load.values[1]: 95.0 cannot be a temperature in °C");
    }

    @Test
    void aProfileIsGivenInExactlyOneWay() {
        assertThatThrownBy(() -> new Profile(1.0, List.of(1.0), null)).hasMessageContaining("exactly one");
        assertThatThrownBy(() -> new Profile(null, null, null)).hasMessageContaining("exactly one");
    }

    private double[] resolve(Profile profile, Measure measure, int stepMinutes, int count) {
        var grid = new TimeGrid(NOON, Duration.ofMinutes(stepMinutes), count);
        return profiles.resolve("load", profile, measure, grid, new Caller("client", "north", Role.AGGREGATOR));
    }
}
