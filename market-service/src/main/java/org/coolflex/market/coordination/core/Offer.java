package org.coolflex.market.coordination.core;

/** The data of an aggregator that lets the service answer for it. */
public record Offer(double[] potentialKw, double compensationPerKwh) {
    public double compensation(double[] reductionKw) {
        return compensationPerKwh * Hourly.sum(reductionKw);
    }

    /** The hours are independent parabolas, so the best answer is each one's vertex, held within the limits. */
    public double[] answerKw(Terms terms) {
        double[] freeKw = terms.freeAnswerKw();
        return Hourly.of(
                freeKw.length,
                t -> Math.max(0, Math.min(potentialKw[t], freeKw[t] - compensationPerKwh / terms.penalty())));
    }
}
