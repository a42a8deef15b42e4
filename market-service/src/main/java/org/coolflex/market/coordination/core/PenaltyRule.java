package org.coolflex.market.coordination.core;

import java.util.List;

/** Chooses the penalty, which is a price for each kW of distance from the target. */
final class PenaltyRule {
    private static final double FIRST_STIFFNESS = 14;
    private static final double IMBALANCE = 10;
    private static final int BOLD_ROUNDS = 20;

    /** The penalty stays within this factor of the first, whatever an aggregator answers. */
    private static final double WIDEST_FACTOR = 1 << 20;

    private PenaltyRule() {}

    /**
     * Follows the site's size and currency, so that no rounds go on finding them. It is rounded to a power of two,
     * which hides the site's exact peak.
     */
    static double first(SiteProblem site, int aggregators) {
        return Math.scalb(
                1.0, Math.getExponent(FIRST_STIFFNESS * Math.sqrt(aggregators) * site.priceScale() / site.sizeKw()));
    }

    /**
     * Balances the residuals. Changes grow rarer as the rounds go on, since a penalty that changes in every round can
     * keep ADMM from converging.
     */
    static double next(List<RoundResiduals> rounds, Distance distance) {
        int count = rounds.size();
        double penalty = rounds.get(count - 1).penalty();
        boolean rested = rounds.subList(count - count / BOLD_ROUNDS, count).stream()
                .allMatch(round -> round.penalty() == penalty);
        double factor = count < BOLD_ROUNDS ? 4 : 2;
        boolean targetsSettled = distance.dualExcess() <= 1;
        if (rested && (targetsSettled || distance.primalExcess() > IMBALANCE * distance.dualExcess())) {
            return Math.min(penalty * factor, rounds.get(0).penalty() * WIDEST_FACTOR);
        }
        if (rested && distance.dualExcess() > IMBALANCE * distance.primalExcess()) {
            return Math.max(penalty / factor, rounds.get(0).penalty() / WIDEST_FACTOR);
        }
        return penalty;
    }
}
