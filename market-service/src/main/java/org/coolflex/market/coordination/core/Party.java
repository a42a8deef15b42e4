package org.coolflex.market.coordination.core;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An aggregator that is still taking part, as the site knows it.
 *
 * @param answerKw its latest answer; zero before the first
 * @param impliedCostPerKwh the marginal cost that explains that answer
 * @param contradictions how many of its answers no convex cost explains together with the one before
 */
public record Party(
        String name, double[] targetKw, double[] answerKw, double @Nullable [] impliedCostPerKwh, int contradictions) {
    private static final int MOST_CONTRADICTIONS = 2;
    /** A smaller change in every hour may be the aggregator's rounding. */
    private static final double ROUNDING_KW = 1;

    static Party joining(String name, int hours) {
        return new Party(name, new double[hours], new double[hours], null, 0);
    }

    Party answering(Terms terms, double[] newKw) {
        double[] newCost = terms.impliedCostPerKwh(newKw);
        double[] changeKw = Hourly.minus(newKw, answerKw);
        // Under a convex cost, marginal cost and quantity never move against each other.
        boolean contradicts = impliedCostPerKwh != null
                && Hourly.peak(changeKw) > ROUNDING_KW
                && Hourly.dot(Hourly.minus(newCost, impliedCostPerKwh), changeKw)
                        < -terms.penalty() / 2 * Hourly.dot(changeKw, changeKw);
        return new Party(name, targetKw, newKw, newCost, contradictions + (contradicts ? 1 : 0));
    }

    Party aimingAt(double[] newTargetKw) {
        return new Party(name, newTargetKw, answerKw, impliedCostPerKwh, contradictions);
    }

    /** Why its answers cannot be used, if they cannot. The reason reaches the aggregator, so it says nothing of the site. */
    Optional<String> fault(Terms terms, SiteProblem site) {
        double[] freeKw = terms.freeAnswerKw();
        boolean worseThanZero = Hourly.norm(Hourly.minus(answerKw, freeKw)) > Hourly.norm(freeKw);
        if (worseThanZero
                && Arrays.stream(Hourly.minus(answerKw, site.loadKw())).anyMatch(kw -> kw > 0)) {
            return Optional.of("its answer was larger than the round's price and target can explain");
        }
        return contradictions > MOST_CONTRADICTIONS
                ? Optional.of("%d of its answers moved against the price and the target".formatted(contradictions))
                : Optional.empty();
    }
}
