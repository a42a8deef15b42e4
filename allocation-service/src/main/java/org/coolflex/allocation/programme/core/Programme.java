package org.coolflex.allocation.programme.core;

import java.util.List;

/**
 * Stage 1: the linear programme that splits a demand among chains, in deviations from the baseline (Zhang, Hui and Song,
 * equations 12 to 18). The chains meet only in one balance for each step.
 */
public record Programme(List<Chain> chains, Demand demand, Prices prices) {

    /** A stretch of the district's deviation, in kW, over which each kilowatt earns the same. */
    record Tranche(double fromKw, double toKw, double incomePerKw) {}

    static final int TRANCHES = 2;

    private static final double RESOLUTION_K = 1e-6;

    int steps() {
        return demand.steps();
    }

    /**
     * The tranches whose sum the chains must balance at a step: the firm part of an order and its optional part, or the
     * rebound. They are cut off beyond the chains' reach, so that an outsize order does not spoil the scaling.
     */
    List<Tranche> tranches(int step) {
        double reachKw = 0;
        for (Chain chain : chains) {
            reachKw += chain.kwPerK()
                    + chain.limits().lessKw()[step]
                    + chain.limits().moreKw()[step];
        }
        if (!demand.ordered(step)) {
            double limitKw = Math.min(reachKw, demand.reboundLimitKw());
            return List.of(new Tranche(-limitKw, 0, 0), new Tranche(0, limitKw, 0));
        }
        double firmKw = Math.min(reachKw, demand.minKw()[step]);
        double optionalKw = Math.min(reachKw, demand.maxKw()[step]) - firmKw;
        return List.of(ordered(step, firmKw, prices.firmPerKwh()), ordered(step, optionalKw, prices.responsePerKwh()));
    }

    private Tranche ordered(int step, double sizeKw, double perKwh) {
        int sign = demand.sign()[step];
        return new Tranche(Math.min(0, sign * sizeKw), Math.max(0, sign * sizeKw), sign * perKwh * demand.stepHours());
    }

    /** The power below which a solution is only the solver's noise. */
    public double resolutionKw() {
        return RESOLUTION_K * kwPerK();
    }

    /** The sum of the chains' natural units of power. */
    double kwPerK() {
        return chains.stream().mapToDouble(Chain::kwPerK).sum();
    }
}
