package org.coolflex.market.coordination.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on series that have one value for each hour. */
final class Hourly {
    private Hourly() {}

    static double[] of(int hours, IntToDoubleFunction value) {
        return IntStream.range(0, hours).mapToDouble(value).toArray();
    }

    static double[] total(int hours, List<double[]> series) {
        return of(hours, t -> series.stream().mapToDouble(values -> values[t]).sum());
    }

    static double[] minus(double[] left, double[] right) {
        return of(left.length, t -> left[t] - right[t]);
    }

    static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    static double dot(double[] left, double[] right) {
        return sum(of(left.length, t -> left[t] * right[t]));
    }

    static double norm(double[] values) {
        return Math.sqrt(dot(values, values));
    }
}
