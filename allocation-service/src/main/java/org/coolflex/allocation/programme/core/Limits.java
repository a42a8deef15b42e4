package org.coolflex.allocation.programme.core;

/** How far an equivalent building may leave its baseline at each step. None is negative, so the baseline is feasible. */
public record Limits(double[] lessKw, double[] moreKw, double[] coolerK, double[] warmerK) {

    public Limits copy() {
        return new Limits(lessKw.clone(), moreKw.clone(), coolerK.clone(), warmerK.clone());
    }
}
