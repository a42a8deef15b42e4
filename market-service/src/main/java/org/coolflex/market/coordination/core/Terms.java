package org.coolflex.market.coordination.core;

/**
 * All that an aggregator is told in a round. Its answer {@code x} minimises
 * {@code own cost(x) − pricePerKwh·x + penalty/2·‖x − targetKw‖²}.
 */
public record Terms(double[] targetKw, double[] pricePerKwh, double penalty) {
    /** The best answer of an aggregator that has no cost and no limit. */
    double[] freeAnswerKw() {
        return Hourly.of(targetKw.length, t -> targetKw[t] + pricePerKwh[t] / penalty);
    }

    /** The marginal cost at which the given answer would be the best. */
    double[] impliedCostPerKwh(double[] answerKw) {
        return Hourly.of(targetKw.length, t -> pricePerKwh[t] - penalty * (answerKw[t] - targetKw[t]));
    }
}
