package org.coolflex.allocation.sharing.core;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much a coalition could gain by leaving.
 *
 * @param largestGain the most that any coalition checked would gain over its payouts; 0 if none would
 * @param coalition the players of that coalition; empty if none would gain
 * @param gainBound what no coalition at all can gain more than, checked or not
 * @param exhaustive whether every coalition was checked
 */
public record Stability(
        double largestGain, List<String> coalition, double gainBound, int coalitionsChecked, boolean exhaustive) {

    private static final int EXHAUSTIVE_PLAYERS = 5;
    private static final int SUSPECTS = 8;

    static Stability of(Game game, double[] payouts, double scale) {
        double[] dual = game.dualPayouts();
        double noise = game.noise();
        // No coalition is worth more than its dual payouts, so only those paid less than that can have reason to leave.
        List<Integer> underpaid = IntStream.range(0, game.size())
                .filter(i -> dual[i] - payouts[i] > noise)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> (payouts[i] - dual[i]) / game.share(i)))
                .toList();
        game.values(game.size() <= EXHAUSTIVE_PLAYERS ? game.allCoalitions() : suspects(underpaid));

        List<BitSet> checked = game.known();
        double[] values = game.values(checked);
        double largest = 0;
        BitSet leaving = new BitSet();
        for (int c = 0; c < values.length; c++) {
            double gain = values[c]
                    - checked.get(c).stream().mapToDouble(i -> payouts[i]).sum();
            if (gain > Math.max(noise, largest)) {
                largest = gain;
                leaving = checked.get(c);
            }
        }
        boolean exhaustive = checked.size() == Math.pow(2, game.size()) - 2;
        double bound = exhaustive
                ? 0
                : underpaid.stream().mapToDouble(i -> dual[i] - payouts[i]).sum();
        return new Stability(
                scale * largest, game.names(leaving), scale * Math.max(largest, bound), checked.size(), exhaustive);
    }

    /** Ever larger coalitions of the most underpaid. */
    private static List<BitSet> suspects(List<Integer> underpaid) {
        return IntStream.rangeClosed(1, SUSPECTS)
                .mapToObj(part -> Game.coalition(
                        IntStream.range(0, part * underpaid.size() / SUSPECTS).map(underpaid::get)))
                .toList();
    }
}
