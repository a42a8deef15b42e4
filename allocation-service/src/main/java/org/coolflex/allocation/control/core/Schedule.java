package org.coolflex.allocation.control.core;

import java.util.Arrays;

/** The weather and the order in each step. Where the order is zero there is none. */
public record Schedule(double[] outdoorC, double[] irradianceWPerM2, double[] orderKw) {
    public int steps() {
        return orderKw.length;
    }

    /** The largest order in or before each step. */
    double[] largestOrderKw() {
        double[] largestKw = orderKw.clone();
        Arrays.parallelPrefix(largestKw, Math::max);
        return largestKw;
    }
}
