package org.coolflex.thermal.simulation.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Pearson's correlation coefficient. */
final class Pearson {
    /** Any two points lie on a line. */
    private static final int FEWEST_POINTS = 3;

    private Pearson() {}

    /** Returns null where the coefficient would say nothing. */
    static @Nullable Double correlation(double[] x, double[] y) {
        if (x.length < FEWEST_POINTS || isConstant(x) || isConstant(y)) {
            return null;
        }
        return Reporting.rounded(scatter(x, y) / Math.sqrt(scatter(x, x) * scatter(y, y)));
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    private static double scatter(double[] x, double[] y) {
        double meanX = Arrays.stream(x).sum() / x.length;
        double meanY = Arrays.stream(y).sum() / y.length;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (x[i] - meanX) * (y[i] - meanY);
        }
        return sum;
    }
}
