package org.coolflex.evaluation.fleet.core.mixture;

import java.nio.DoubleBuffer;
import java.util.stream.Stream;
import smile.clustering.KMeans;
import smile.math.MathEx;

/** Smile's K-means, seeded, and safe for points that coincide. */
public record Clusters(double[][] centres) {
    /** Forms {@code count} clusters, or fewer where fewer points differ. None is empty. */
    public static Clusters of(double[][] points, int count, long seed) {
        int possible = (int) Stream.of(points)
                .map(DoubleBuffer::wrap)
                .distinct()
                .limit(count)
                .count();
        if (possible == 1) {
            return new Clusters(new double[][] {points[0]});
        }
        // Smile keeps one generator for each thread and draws on the caller's, so other jobs cannot disturb this seed.
        MathEx.setSeed(seed);
        KMeans fitted = KMeans.fit(points, possible);
        Clusters all = new Clusters(fitted.centroids);
        return new Clusters(Stream.of(points)
                .mapToInt(all::nearest)
                .distinct()
                .sorted()
                .mapToObj(cluster -> fitted.centroids[cluster])
                .toArray(double[][]::new));
    }

    public int count() {
        return centres.length;
    }

    public int nearest(double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < centres.length; cluster++) {
            double distance = MathEx.squaredDistance(point, centres[cluster]);
            if (distance < least) {
                least = distance;
                nearest = cluster;
            }
        }
        return nearest;
    }
}
