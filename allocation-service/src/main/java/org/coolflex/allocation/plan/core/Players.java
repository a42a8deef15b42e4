package org.coolflex.allocation.plan.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.allocation.sharing.core.Player;

/** Finds a district's aggregators and their shares. */
final class Players {

    private Players() {}

    /** Shares go by the baseline energy of the buildings that take part, and are equal where there is none at all. */
    static List<Player> of(List<Baseline> blocks) {
        double[] kwh = blocks.stream().mapToDouble(Baseline::participatingKwh).toArray();
        double totalKwh = Sums.of(kwh);
        Map<String, List<Integer>> owned = IntStream.range(0, blocks.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        b -> blocks.get(b).block().aggregator(), LinkedHashMap::new, Collectors.toList()));
        return owned.entrySet().stream()
                .map(entry -> new Player(
                        entry.getKey(),
                        entry.getValue(),
                        totalKwh > 0
                                ? entry.getValue().stream()
                                                .mapToDouble(b -> kwh[b])
                                                .sum()
                                        / totalKwh
                                : 1.0 / owned.size()))
                .toList();
    }
}
