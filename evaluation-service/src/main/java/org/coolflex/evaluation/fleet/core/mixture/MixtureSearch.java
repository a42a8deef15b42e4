package org.coolflex.evaluation.fleet.core.mixture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smile.stat.distribution.MultivariateExponentialFamilyMixture;
import smile.stat.distribution.MultivariateMixture.Component;

/** Fits Gaussian mixtures by Smile's EM from seeded K-means starts, and keeps the one with the lowest BIC. */
public final class MixtureSearch {
    public static final int MOST_COMPONENTS = 20;

    private static final int MOST_CHOSEN = 8;
    private static final int POINTS_PER_COMPONENT = 25;
    private static final int MOST_POINTS = 2000;
    private static final int TRIAL_STEPS = 3;
    private static final int MOST_STEPS = 100;

    /** EM has converged when a step adds less than this to each point's log-likelihood. */
    private static final double LEAST_GAIN = 1e-3;

    /** The search ends when this many more components have not lowered the BIC. */
    private static final int PATIENCE = 2;

    private final Scaling scaling;
    private final double[][] points;
    private final long seed;

    private MixtureSearch(double[][] rows, long seed) {
        this.scaling = Scaling.of(rows);
        this.points = scaling.apply(rows);
        this.seed = seed;
    }

    /**
     * Fits the mixture.
     *
     * @param rows in random order, since only the first 2,000 are used
     * @param components how many, or null to choose by BIC; there are never more than there are different rows
     */
    public static Mixture fit(double[][] rows, @Nullable Integer components, long seed, DoubleConsumer progress) {
        MixtureSearch search = new MixtureSearch(Arrays.copyOf(rows, Math.min(rows.length, MOST_POINTS)), seed);
        if (search.scaling.kept().length == 0) {
            return new Mixture(search.scaling, new Component[0], 0);
        }
        if (components != null) {
            return search.bestStart(components);
        }
        int most = Math.min(MOST_CHOSEN, rows.length / POINTS_PER_COMPONENT);
        Mixture best = search.bestStart(1);
        for (int size = 2; size <= Math.min(most, best.size() + PATIENCE); size++) {
            progress.accept((double) size / most);
            Mixture next = search.bestStart(size);
            best = next.bic() < best.bic() ? next : best;
        }
        return best;
    }

    /**
     * Tries several starts for a few steps, and converges the best. K-means on all coordinates tends to cut through
     * noise, which scaling has made as wide as the structure; so each coordinate alone gives a start too.
     */
    private Mixture bestStart(int size) {
        Stream<double[][]> coordinates = IntStream.range(0, points[0].length)
                .mapToObj(column -> Stream.of(points)
                        .map(point -> new double[] {point[column]})
                        .toArray(double[][]::new));
        Mixture best = Stream.concat(Stream.<double[][]>of(points), size == 1 ? Stream.empty() : coordinates)
                .map(view -> improve(start(view, size), TRIAL_STEPS))
                .min(Comparator.comparing(Mixture::size).reversed().thenComparingDouble(Mixture::bic))
                .orElseThrow();
        return improve(best.components(), MOST_STEPS);
    }

    private Component[] start(double[][] view, int size) {
        Clusters clusters = Clusters.of(view, size, seed);
        int[] nearest = Stream.of(view).mapToInt(clusters::nearest).toArray();
        return IntStream.range(0, clusters.count())
                .mapToObj(k -> Gaussian.fit(
                        points,
                        IntStream.of(nearest)
                                .mapToDouble(own -> own == k ? 1 : 0)
                                .toArray()))
                .toArray(Component[]::new);
    }

    private Mixture improve(Component[] start, int mostSteps) {
        Component[] components = start;
        // One step a call: Smile's own loop compares its first log-likelihood with zero, and stops if it is negative.
        double logLikelihood = Double.NEGATIVE_INFINITY;
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 0; step < mostSteps && gain > LEAST_GAIN * points.length; step++) {
            var stepped = MultivariateExponentialFamilyMixture.fit(points, components, 0, 1, 0);
            components = stepped.components;
            gain = stepped.L - logLikelihood;
            logLikelihood = stepped.L;
        }
        int parameters = components.length * (components[0].distribution.length() + 1) - 1;
        double unscaled = logLikelihood - points.length * scaling.logVolume();
        return new Mixture(scaling, components, parameters * Math.log(points.length) - 2 * unscaled);
    }
}
