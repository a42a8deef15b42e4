package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.pricing.RoomProblem;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.physics.room.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomProblemTest {
    private static final double COST = 1e-7;

    /** With one speed there are only so many schedules, so all of them can be tried. */
    @ParameterizedTest
    @ValueSource(doubles = {50, 2000, 30_000})
    void aRoomWithOneSpeedIsBoundedByBruteForce(double capacityKjPerK) {
        int hours = 14;
        for (int seed = 0; seed < 5; seed++) {
            PlanProblem day = RandomSites.feasible(seed, hours, 1);
            var group = new RoomGroup(
                    "one", 1, new Room(3.5, capacityKjPerK, 3.3, 0.7, 0, 1, null), 0.7, Comfort.always(21, 24), 23.5);
            RoomProblem room = RoomProblem.of(group, day.conditions(), 0.004, day.penalties());
            double[] prices = day.tariff().pricePerKwh();
            double least = LongStream.range(0, 1L << hours)
                    .mapToObj(on -> room.dynamics()
                            .follow(
                                    23.5,
                                    on,
                                    IntStream.range(0, hours)
                                            .mapToDouble(t -> Schedule.isOn(on, t) ? 0.7 : 0)
                                            .toArray()))
                    .mapToDouble(schedule -> cost(room, schedule, prices))
                    .min()
                    .orElseThrow();

            RoomProblem.Response response = room.respond(prices);

            assertThat(response.bound()).isLessThanOrEqualTo(least + COST * (1 + Math.abs(least)));
            assertThat(cost(room, response.schedule(), prices)).isCloseTo(least, withinPercentage(0.1));
        }
    }

    @Test
    void theBoundIsTheCostOfTheScheduleWithOrWithoutACommitment() {
        for (int seed = 0; seed < 100; seed++) {
            PlanProblem day = RandomSites.feasible(seed, 24, 1);
            RoomProblem free = RoomProblem.of(day.site().groups().get(0), day.conditions(), 0.01, day.penalties());
            double[] prices = day.tariff().pricePerKwh();
            for (RoomProblem room : List.of(free, free.committedTo(0xFFFFF0 + seed % 16))) {
                RoomProblem.Response response = room.respond(prices);
                assertThat(cost(room, response.schedule(), prices))
                        .isCloseTo(response.bound(), within(COST * (1 + Math.abs(response.bound()))));
            }
        }
    }

    private static double cost(RoomProblem room, Schedule schedule, double[] prices) {
        return room.switching(schedule)
                + room.discomfort(schedule)
                + IntStream.range(0, prices.length)
                        .mapToDouble(t -> prices[t] * schedule.powerKw()[t])
                        .sum();
    }
}
