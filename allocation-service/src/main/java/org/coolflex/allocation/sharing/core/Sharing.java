package org.coolflex.allocation.sharing.core;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's value, divided.
 *
 * @param valueRatio the final plan's value over the game's, by which every amount was scaled. Where the two differ in
 *     sign there is none, and the difference is spread by the players' shares, which keeps the same guarantees
 * @param stability absent where the players do not cooperate
 */
public record Sharing(
        List<Payout> players,
        @Nullable Double valueRatio,
        @Nullable Stability stability) {

    /**
     * What one player gets.
     *
     * @param share its part of the orders and of the rebound limit, by baseline energy
     * @param independentValue what it would earn by answering that share alone
     * @param standardError of the payout, where the Shapley value was sampled
     */
    public record Payout(
            String id,
            double share,
            double independentValue,
            double payout,
            @Nullable Double standardError) {}

    /** Divides the value of a joint plan. */
    public static Sharing of(Game game, Rule rule, double planValue, long seed) {
        double[] alone = game.alone();
        Payouts payouts = Payouts.of(game, rule, seed);
        double ratio = planValue / game.total();
        boolean scalable = ratio >= 0 && Double.isFinite(ratio);
        double scale = scalable ? ratio : 1;
        double shift = scalable ? 0 : planValue - game.total();
        List<String> ids = game.names(game.everyone());
        double[] errors = payouts.standardErrors();
        List<Payout> players = IntStream.range(0, game.size())
                .mapToObj(i -> new Payout(
                        ids.get(i),
                        game.share(i),
                        scale * alone[i] + shift * game.share(i),
                        scale * payouts.amounts()[i] + shift * game.share(i),
                        errors == null ? null : Double.valueOf(scale * errors[i])))
                .toList();
        return new Sharing(
                players, scalable ? Double.valueOf(ratio) : null, Stability.of(game, payouts.amounts(), scale));
    }

    /** Players that act alone keep what their own plans are worth. */
    public static Sharing independent(List<Player> players, List<Double> values) {
        return new Sharing(
                IntStream.range(0, players.size())
                        .mapToObj(i -> new Payout(
                                players.get(i).id(), players.get(i).share(), values.get(i), values.get(i), null))
                        .toList(),
                null,
                null);
    }

    public double independentValue() {
        return players.stream().mapToDouble(Payout::independentValue).sum();
    }
}
