package org.coolflex.allocation.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.coolflex.allocation.plan.AllocationRequest.OrderRequest;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HorizonTest {

    private static final Horizon DAY = new Horizon(OffsetDateTime.parse("2025-07-18T00:00-05:00"), 24, 10);
    private static final OrderRequest NOON = order("18T11:00-05:00", "18T14:00-05:00", null);

    @Test
    void placesOrdersByTheInstantWhateverTheirOffset() {
        assertThat(DAY.orders(List.of(NOON, order("18T19:00Z", "19T01:00-04:00", 9.0))))
                .containsExactly(new Order(66, 84, Direction.REDUCE, 5, 5), new Order(84, 144, Direction.REDUCE, 5, 9));
    }

    @ParameterizedTest
    @CsvSource({
        "17T23:00-05:00, 18T01:00-05:00, , orders[1].start, outside the horizon",
        "18T23:00-05:00, 19T00:10-05:00, , orders[1].end, outside the horizon",
        "18T18:05-05:00, 18T19:00-05:00, , orders[1].start, give 2025-07-18T18:00-05:00 or 2025-07-18T18:10-05:00",
        "18T18:00-05:00, 18T19:00:00.5-05:00, , orders[1].end, between two steps",
        "18T18:00-05:00, 18T18:00-05:00, , orders[1].end, not after",
        "18T18:00-05:00, 18T19:00-05:00, 4, orders[1].maxKw, less than minKw",
        "18T13:50-05:00, 18T19:00-05:00, , orders[1], overlaps orders[0]"
    })
    void refusesAnOrderThatDoesNotFit(String start, String end, @Nullable Double maxKw, String field, String fault) {
        assertThatThrownBy(() -> DAY.orders(List.of(NOON, order(start, end, maxKw))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(field + ":")
                .hasMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource({"49, 10, hours", "0, 10, hours", "25, 5, hours", "24, 7, stepMinutes", "24, 0, stepMinutes"})
    void refusesAHorizonBeyondTheLimits(int hours, int stepMinutes, String field) {
        assertThatThrownBy(() -> new Horizon(DAY.start(), hours, stepMinutes)).hasMessageStartingWith(field + ":");
    }

    @Test
    void theHourThatComesTwiceIsToldApartByItsOffset() {
        var night = new Horizon(OffsetDateTime.parse("2025-11-02T00:00-04:00"), 4, 60);

        assertThat(night.times(ZoneId.of("America/New_York")))
                .map(time -> time.toOffsetTime().toString())
                .containsExactly("00:00-04:00", "01:00-04:00", "01:00-05:00", "02:00-05:00");
    }

    private static OrderRequest order(String start, String end, @Nullable Double maxKw) {
        return new OrderRequest(
                OffsetDateTime.parse("2025-07-" + start),
                OffsetDateTime.parse("2025-07-" + end),
                Direction.REDUCE,
                5,
                maxKw);
    }
}
