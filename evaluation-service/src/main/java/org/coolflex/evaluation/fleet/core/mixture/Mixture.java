package org.coolflex.evaluation.fleet.core.mixture;

import java.util.stream.Stream;
import smile.math.MathEx;
import smile.stat.distribution.MultivariateMixture.Component;

/** A fitted Gaussian mixture. */
public final class Mixture {
    /** A component this much less likely than the best, as a logarithm, gets no share at all. */
    private static final double NEGLIGIBLE = -16;

    private final Scaling scaling;
    private final Component[] components;
    private final double[] logWeights;
    private final double bic;

    Mixture(Scaling scaling, Component[] components, double bic) {
        this.scaling = scaling;
        this.components = components;
        this.logWeights =
                Stream.of(components).mapToDouble(each -> Math.log(each.priori)).toArray();
        this.bic = bic;
    }

    /** The number of components. Identical points need no density, and count as one. */
    public int size() {
        return Math.max(1, components.length);
    }

    /** {@code parameters·ln(points) − 2·ln(likelihood)}; lower is better. */
    public double bic() {
        return bic;
    }

    Component[] components() {
        return components.clone();
    }

    /** The probability that the point belongs to each component, worked in logarithms so that no outlier underflows. */
    public double[] responsibilities(double[] point) {
        if (size() == 1) {
            return new double[] {1};
        }
        double[] scaled = scaling.apply(point);
        double[] shares = new double[components.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < shares.length; k++) {
            shares[k] = logWeights[k] + components[k].distribution.logp(scaled);
            best = shares[k] > best ? shares[k] : best;
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] = shares[k] - best < NEGLIGIBLE ? 0 : Math.exp(shares[k] - best);
        }
        MathEx.scale(1 / MathEx.sum(shares), shares);
        return shares;
    }

    public double[][] responsibilities(double[][] points) {
        return Stream.of(points).map(this::responsibilities).toArray(double[][]::new);
    }
}
