package org.coolflex.physics.comfort;

import java.util.function.DoubleUnaryOperator;

/** Solves for a temperature. A library's solver would refuse an interval without a root, which extreme rooms give. */
final class Bisection {
    private static final double PRECISION_K = 1e-7;

    private Bisection() {}

    /** Where a rising function crosses zero, or the nearer bound if it does not. */
    static double zeroOf(DoubleUnaryOperator rising, double lowest, double highest) {
        double low = lowest;
        double high = highest;
        while (high - low > PRECISION_K) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
