package org.coolflex.allocation.sharing.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The Shapley value: from every coalition of a small game, and from sampled orders of joining in a larger one. */
final class Shapley {

    private static final int EXACT_PLAYERS = 10;

    /** Each sample is an order and its reverse: who comes early in one comes late in the other, which cancels noise. */
    private static final int SAMPLES = 16;

    private Shapley() {}

    static long coalitions(int players) {
        return players <= EXACT_PLAYERS ? 1L << players : 2L * SAMPLES * players;
    }

    static Payouts payouts(Game game, long seed) {
        return game.size() <= EXACT_PLAYERS ? new Payouts(exact(game), null) : sampled(game, seed);
    }

    private static double[] exact(Game game) {
        int players = game.size();
        double[] values = game.values(game.allCoalitions());
        // The chance that a given s of the others, and only they, have joined before: s!·(n − s − 1)!/n!
        double[] chance = new double[players];
        chance[0] = 1.0 / players;
        for (int s = 1; s < players; s++) {
            chance[s] = chance[s - 1] * s / (players - s);
        }
        return IntStream.range(0, players)
                .mapToDouble(i -> IntStream.range(0, values.length)
                        .filter(others -> (others & (1 << i)) == 0)
                        .mapToDouble(others ->
                                chance[Integer.bitCount(others)] * (values[others | (1 << i)] - values[others]))
                        .sum())
                .toArray();
    }

    static Payouts sampled(Game game, long seed) {
        var random = new Random(seed);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, game.size()).boxed().toList());
        double[][] samples = new double[game.size()][SAMPLES];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Collections.shuffle(order, random);
            addHalf(game, order, samples, sample);
            Collections.reverse(order);
            addHalf(game, order, samples, sample);
        }
        return new Payouts(
                Arrays.stream(samples).mapToDouble(Shapley::mean).toArray(),
                Arrays.stream(samples).mapToDouble(Shapley::standardError).toArray());
    }

    private static void addHalf(Game game, List<Integer> order, double[][] samples, int sample) {
        double[] values = game.values(IntStream.rangeClosed(0, order.size())
                .mapToObj(joined -> Game.coalition(IntStream.range(0, joined).map(order::get)))
                .toList());
        for (int place = 0; place < order.size(); place++) {
            samples[order.get(place)][sample] += (values[place + 1] - values[place]) / 2;
        }
    }

    private static double mean(double[] samples) {
        return Arrays.stream(samples).sum() / SAMPLES;
    }

    private static double standardError(double[] samples) {
        double mean = mean(samples);
        return Math.sqrt(
                Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (SAMPLES - 1) / SAMPLES);
    }
}
