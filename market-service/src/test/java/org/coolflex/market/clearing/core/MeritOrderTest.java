package org.coolflex.market.clearing.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeritOrderTest {
    /** An offer in whole tenths of a kW and of a price, so that the brute force needs no decimals. */
    private record Lot(int price, int second, int size, String name) {
        MeritOrder.Submitted submitted() {
            // Equal prices are written to different scales, as they are when they come from different curves.
            BigDecimal asked = tenths(price).setScale(1 + size % 3);
            var offer = new Offer(
                    name.substring(0, 1),
                    name.substring(1),
                    tenths(size),
                    asked,
                    BigDecimal.ZERO,
                    BigDecimal.ONE,
                    BigDecimal.ONE);
            return new MeritOrder.Submitted(offer, Instant.ofEpochSecond(second));
        }

        boolean outranks(Lot other) {
            int order = Arrays.compare(
                    new int[] {price, second, -size}, new int[] {other.price, other.second, -other.size});
            return order < 0 || (order == 0 && name.compareTo(other.name) < 0);
        }
    }

    @Test
    void agreesWithASearchOfEverySubset() {
        var random = new Random(5);
        Set<Verdict> seen = new HashSet<>();
        int exactSteps = 0;
        for (int trial = 0; trial < 3000; trial++) {
            List<Lot> lots = IntStream.range(0, 1 + random.nextInt(8))
                    .mapToObj(i -> new Lot(
                            random.nextInt(3),
                            random.nextInt(2),
                            1 + random.nextInt(3),
                            "ab".charAt(random.nextInt(2)) + "-" + i))
                    .collect(Collectors.toCollection(ArrayList::new));
            int demand = 1 + random.nextInt(size(lots) + 2);
            List<Lot> winners = bruteForce(lots, demand);
            Collections.shuffle(lots, random);

            MeritOrder order = clear(lots, demand);

            assertThat(order.rungs().stream()
                            .filter(rung -> rung.verdict().awarded())
                            .map(rung ->
                                    rung.offer().organisation() + rung.offer().buildingId()))
                    .as("%s against %d", lots, demand)
                    .containsExactlyInAnyOrderElementsOf(
                            winners.stream().map(Lot::name).toList());
            assertThat(order.pricePerKw())
                    .isEqualByComparingTo(
                            tenths(winners.stream().mapToInt(Lot::price).max().orElseThrow()));
            assertThat(order.clearedKw()).isEqualByComparingTo(tenths(size(winners)));
            assertThat(order.shortfallKw()).isEqualByComparingTo(tenths(Math.max(0, demand - size(winners))));
            order.rungs().forEach(rung -> seen.add(rung.verdict()));
            exactSteps += size(winners) == demand && winners.size() < lots.size() ? 1 : 0;
        }
        assertThat(seen).containsExactlyInAnyOrder(Verdict.values());
        assertThat(exactSteps).isGreaterThan(500);
    }

    @Test
    void aCrumbPullsInNoFurtherOffer() {
        // In floating point 0.1 + 0.2 passes 0.3, and 0.1 + 0.7 falls short of 0.8.
        for (int second : new int[] {2, 7}) {
            MeritOrder order = clear(
                    List.of(new Lot(10, 0, 1, "a1"), new Lot(20, 0, second, "a2"), new Lot(30, 0, 5, "a3")),
                    1 + second);

            assertThat(order.pricePerKw()).isEqualByComparingTo("2");
            assertThat(order.clearedKw()).isEqualTo(tenths(1 + second));
        }
    }

    @Test
    void saysWhyEachOfferWonOrLost() {
        List<Lot> lots = List.of(
                new Lot(1, 9, 1, "a1"),
                new Lot(2, 0, 1, "a2"),
                new Lot(2, 1, 5, "a3"),
                new Lot(2, 1, 5, "b4"),
                new Lot(2, 1, 4, "a5"),
                new Lot(2, 2, 9, "a6"),
                new Lot(3, 0, 9, "a7"));

        assertThat(clear(lots, 3).rungs())
                .extracting(MeritOrder.Rung::verdict)
                .containsExactly(
                        Verdict.BELOW_PRICE,
                        Verdict.WON_TIE,
                        Verdict.MARGINAL,
                        Verdict.LOST_ON_NAME,
                        Verdict.LOST_ON_SIZE,
                        Verdict.LOST_ON_TIME,
                        Verdict.ABOVE_PRICE);
    }

    /** The smallest subset that meets the demand and leaves out no offer that outranks one of its own; else all. */
    private static List<Lot> bruteForce(List<Lot> lots, int demand) {
        List<Lot> best = List.copyOf(lots);
        for (int subset = 0; subset < 1 << lots.size(); subset++) {
            List<Lot> in = new ArrayList<>();
            List<Lot> out = new ArrayList<>();
            for (int i = 0; i < lots.size(); i++) {
                ((subset >> i & 1) == 1 ? in : out).add(lots.get(i));
            }
            if (size(in) >= demand
                    && in.size() < best.size()
                    && out.stream().noneMatch(loser -> in.stream().anyMatch(loser::outranks))) {
                best = in;
            }
        }
        return best;
    }

    private static MeritOrder clear(List<Lot> lots, int demand) {
        return MeritOrder.clear(lots.stream().map(Lot::submitted).toList(), tenths(demand));
    }

    private static int size(List<Lot> lots) {
        return lots.stream().mapToInt(Lot::size).sum();
    }

    private static BigDecimal tenths(int count) {
        return BigDecimal.valueOf(count, 1);
    }
}
