package org.coolflex.market.coordination.core;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How far a round is from agreement: the primal and dual residuals, and each as a multiple of its tolerance. */
record Distance(double primalKw, double dualPerKwh, double primalExcess, double dualExcess) {
    private static final double PRIMAL_SHARE_OF_LOAD = 1e-5;
    private static final double DUAL_SHARE_OF_PRICE = 1e-3;

    /** Gives a tolerance to a site that has no load, or to which a reduction is worth nothing. */
    private static final double LEAST_SHARE = 0.01;

    /** Compares the parties as they answered with the round that follows. */
    static Distance between(SiteProblem site, List<Party> heard, Negotiation next) {
        List<Party> aimed = next.parties();
        int count = heard.size();
        double primalKw = count
                * rootMeanSquare(
                        count,
                        i -> Hourly.minus(aimed.get(i).targetKw(), heard.get(i).answerKw()));
        double dualPerKwh = next.penalty()
                * rootMeanSquare(
                        count,
                        i -> Hourly.minus(aimed.get(i).targetKw(), heard.get(i).targetKw()));
        double loadKw = Math.max(Hourly.norm(site.loadKw()), LEAST_SHARE * site.sizeKw());
        double pricePerKwh = Math.max(Hourly.norm(next.pricePerKwh()), LEAST_SHARE * site.priceScale());
        return new Distance(
                primalKw,
                dualPerKwh,
                primalKw / (PRIMAL_SHARE_OF_LOAD * loadKw),
                dualPerKwh / (DUAL_SHARE_OF_PRICE * pricePerKwh));
    }

    boolean isAgreement() {
        return primalExcess <= 1 && dualExcess <= 1;
    }

    private static double rootMeanSquare(int count, IntFunction<double[]> series) {
        return Hourly.norm(IntStream.range(0, count)
                        .mapToDouble(i -> Hourly.norm(series.apply(i)))
                        .toArray())
                / Math.sqrt(count);
    }
}
