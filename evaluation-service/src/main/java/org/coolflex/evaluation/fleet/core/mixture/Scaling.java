package org.coolflex.evaluation.fleet.core.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smile.math.MathEx;

/** Gives each column a mean of 0 and a spread of 1, and drops the columns that are constant. */
public record Scaling(int[] kept, double[] mean, double[] spread) {
    private static final double ROUNDING = 1e-9;

    public static Scaling of(double[][] rows) {
        double[] mean = MathEx.colMeans(rows);
        double[] spread = new double[mean.length];
        Arrays.setAll(
                spread,
                column -> Math.sqrt(Stream.of(rows)
                                .mapToDouble(row -> Math.pow(row[column] - mean[column], 2))
                                .sum()
                        / rows.length));
        int[] kept = IntStream.range(0, mean.length)
                .filter(column -> spread[column] > ROUNDING * (1 + Math.abs(mean[column])))
                .toArray();
        return new Scaling(kept, mean, spread);
    }

    public double[] apply(double[] row) {
        double[] scaled = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            scaled[i] = (row[kept[i]] - mean[kept[i]]) / spread[kept[i]];
        }
        return scaled;
    }

    public double[][] apply(double[][] rows) {
        return Stream.of(rows).map(this::apply).toArray(double[][]::new);
    }

    /** The logarithm of the volume that one scaled cell has in the original units. */
    double logVolume() {
        return IntStream.of(kept)
                .mapToDouble(column -> Math.log(spread[column]))
                .sum();
    }
}
