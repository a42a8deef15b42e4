package org.coolflex.evaluation.fleet.core.mixture;

import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import smile.math.MathEx;
import smile.math.matrix.Matrix;
import smile.stat.distribution.MultivariateDistribution;
import smile.stat.distribution.MultivariateExponentialFamily;
import smile.stat.distribution.MultivariateMixture.Component;

/**
 * A component for Smile's EM. Smile's own Gaussian needs native LAPACK and fails on a singular covariance; this one
 * adds a ridge, so that a component of identical units keeps a density.
 */
final class Gaussian implements MultivariateDistribution, MultivariateExponentialFamily {
    private static final long serialVersionUID = 1L;

    /** Added to each variance, in scaled units: no component is narrower than 3% of the survey's spread. */
    private static final double RIDGE = 1e-3;

    /** Keeps a component that has lost all its units from dividing by zero. */
    private static final double LEAST_WEIGHT = 1e-12;

    private final double[] mean;
    private final double[][] covariance;
    private final double[][] precision;
    private final double logPeak;

    private Gaussian(double[] mean, double[][] covariance) {
        CholeskyDecomposition factors = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance));
        this.mean = mean;
        this.covariance = covariance;
        this.precision = factors.getSolver().getInverse().getData();
        this.logPeak = -(mean.length * Math.log(2 * Math.PI) + Math.log(factors.getDeterminant())) / 2;
    }

    /** The M-step: weighted mean and covariance. The latter is an outer product, where the paper prints a norm. */
    static Component fit(double[][] points, double[] weights) {
        int size = points[0].length;
        double total = MathEx.sum(weights) + LEAST_WEIGHT;
        double[] mean = new double[size];
        for (int i = 0; i < points.length; i++) {
            for (int a = 0; a < size; a++) {
                mean[a] += weights[i] * points[i][a];
            }
        }
        MathEx.scale(1 / total, mean);
        double[][] covariance = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int i = 0; i < points.length; i++) {
                    sum += weights[i] * (points[i][a] - mean[a]) * (points[i][b] - mean[b]);
                }
                covariance[a][b] = sum / total + (a == b ? RIDGE : 0);
                covariance[b][a] = covariance[a][b];
            }
        }
        return new Component(total / points.length, new Gaussian(mean, covariance));
    }

    @Override
    public Component M(double[][] points, double[] weights) {
        return fit(points, weights);
    }

    @Override
    public double logp(double[] point) {
        double distance = 0;
        for (int a = 0; a < mean.length; a++) {
            double row = 0;
            for (int b = 0; b < mean.length; b++) {
                row += precision[a][b] * (point[b] - mean[b]);
            }
            distance += row * (point[a] - mean[a]);
        }
        return logPeak - distance / 2;
    }

    /** Never zero, because EM divides by the sum of the densities at each point. */
    @Override
    public double p(double[] point) {
        return Math.exp(Math.max(-600, logp(point)));
    }

    /** The number of free parameters. */
    @Override
    public int length() {
        return mean.length * (mean.length + 3) / 2;
    }

    @Override
    public double entropy() {
        return mean.length / 2.0 - logPeak;
    }

    @Override
    public double[] mean() {
        return mean;
    }

    @Override
    public Matrix cov() {
        return Matrix.of(covariance);
    }

    @Override
    public double cdf(double[] point) {
        throw new UnsupportedOperationException("EM needs only the density");
    }
}
