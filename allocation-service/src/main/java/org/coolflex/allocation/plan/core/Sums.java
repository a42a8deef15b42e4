package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;

/** Sums in a fixed order, so that the same request gives the same digits. */
final class Sums {

    private Sums() {}

    static double of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double of(double[] values, int[] indices) {
        double sum = 0;
        for (int i : indices) {
            sum += values[i];
        }
        return sum;
    }

    static double[] byStep(List<double[]> series) {
        double[] sums = new double[series.get(0).length];
        for (double[] values : series) {
            Arrays.setAll(sums, t -> sums[t] + values[t]);
        }
        return sums;
    }
}
