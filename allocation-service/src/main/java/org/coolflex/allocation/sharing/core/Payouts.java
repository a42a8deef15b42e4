package org.coolflex.allocation.sharing.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a rule gives each player, in the game's own values.
 *
 * @param standardErrors of each amount, where it was sampled
 */
record Payouts(double[] amounts, double @Nullable [] standardErrors) {

    static Payouts of(Game game, Rule rule, long seed) {
        return switch (rule) {
            case CORE -> new Payouts(game.dualPayouts(), null);
            case MARGINAL -> new Payouts(marginal(game), null);
            case SHAPLEY -> Shapley.payouts(game, seed);
        };
    }

    /** Zhang, Hui and Song, equations 21 to 23, with O(i) = v(N) − v(N∖i) − v(i). */
    private static double[] marginal(Game game) {
        double[] alone = game.alone();
        double[] without = game.values(IntStream.range(0, game.size())
                .mapToObj(i -> Game.coalition(IntStream.range(0, game.size()).filter(j -> j != i)))
                .toList());
        // Pooling never loses, so a negative gain is the solver's noise.
        double[] gains = new double[game.size()];
        Arrays.setAll(gains, i -> Math.max(0, game.total() - without[i] - alone[i]));
        double allGains = Arrays.stream(gains).sum();
        double surplus = game.total() - Arrays.stream(alone).sum();
        return IntStream.range(0, game.size())
                .mapToDouble(i -> alone[i] + surplus * (allGains > 0 ? gains[i] / allGains : game.share(i)))
                .toArray();
    }
}
