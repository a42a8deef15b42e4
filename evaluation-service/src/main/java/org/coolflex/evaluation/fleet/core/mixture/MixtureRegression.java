package org.coolflex.evaluation.fleet.core.mixture;

import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import smile.math.MathEx;

/**
 * A weighted least-squares fit in each component of a mixture, for several targets at once. A prediction blends the
 * components by responsibility. Without regressors it is the blend of their means, as in Hui and others.
 */
public final class MixtureRegression {
    /** Settles regressors that repeat one another, as a share of the component's weight. */
    private static final double RIDGE = 1e-9;

    private final Scaling scaling;
    private final double[][] responsibilities;
    private final double[][] terms;
    private final double borrowed;
    private final RealMatrix[] inverses;
    private final double[][][] coefficients;

    /** Fits the survey; each argument has a row for each of its units. */
    public MixtureRegression(double[][] responsibilities, double[][] regressors, double[][] targets) {
        this.scaling = Scaling.of(regressors);
        this.responsibilities = responsibilities;
        this.terms = Stream.of(regressors).map(this::terms).toArray(double[][]::new);
        // Each component borrows a little of the whole survey, which decides the slopes that its own units leave open.
        this.borrowed = (scaling.kept().length == 0 ? RIDGE : 0.1) / terms.length;
        this.inverses = new RealMatrix[responsibilities[0].length];
        this.coefficients = new double[inverses.length][][];
        for (int k = 0; k < inverses.length; k++) {
            RealMatrix normal = moments(k, terms);
            for (int term = 1; term < terms[0].length; term++) {
                normal.addToEntry(term, term, RIDGE * normal.getEntry(0, 0));
            }
            inverses[k] = MatrixUtils.inverse(normal);
            coefficients[k] = inverses[k].multiply(moments(k, targets)).getData();
        }
    }

    /** A one, followed by the scaled regressors that vary in the survey. */
    public double[] terms(double[] regressors) {
        double[] scaled = scaling.apply(regressors);
        double[] row = new double[scaled.length + 1];
        row[0] = 1;
        System.arraycopy(scaled, 0, row, 1, scaled.length);
        return row;
    }

    /** Every target, for a unit with these responsibilities and {@link #terms}. */
    public double[] predict(double[] shares, double[] row) {
        double[] estimate = new double[coefficients[0][0].length];
        for (int k = 0; k < shares.length; k++) {
            for (int term = 0; shares[k] > 0 && term < row.length; term++) {
                double factor = shares[k] * row[term];
                double[] slopes = coefficients[k][term];
                for (int target = 0; target < estimate.length; target++) {
                    estimate[target] += factor * slopes[target];
                }
            }
        }
        return estimate;
    }

    /** The prediction for the survey's unit {@code i}. */
    public double[] fitted(int i) {
        return predict(responsibilities[i], terms[i]);
    }

    /** How much of its own prediction the survey's unit {@code i} decides, from 0 to 1. */
    public double leverage(int i) {
        double leverage = 0;
        for (int k = 0; k < inverses.length; k++) {
            leverage += responsibilities[i][k] * weight(i, k) * MathEx.dot(terms[i], inverses[k].operate(terms[i]));
        }
        return leverage;
    }

    /**
     * A sum of predictions is a weighted sum of the survey's targets; these are the weights.
     *
     * @param totals for each component, the sum of responsibility × terms over the predicted units
     */
    public double[] influences(double[][] totals) {
        double[] influences = new double[terms.length];
        for (int k = 0; k < inverses.length; k++) {
            double[] direction = inverses[k].operate(totals[k]);
            for (int i = 0; i < terms.length; i++) {
                influences[i] += weight(i, k) * MathEx.dot(terms[i], direction);
            }
        }
        return influences;
    }

    private double weight(int i, int k) {
        return responsibilities[i][k] + borrowed;
    }

    /** {@code XᵀWY}, with the weights of component {@code k}. */
    private RealMatrix moments(int k, double[][] values) {
        double[][] sums = new double[terms[0].length][values[0].length];
        for (int i = 0; i < terms.length; i++) {
            for (int term = 0; term < sums.length; term++) {
                double factor = weight(i, k) * terms[i][term];
                for (int column = 0; column < values[i].length; column++) {
                    sums[term][column] += factor * values[i][column];
                }
            }
        }
        return MatrixUtils.createRealMatrix(sums);
    }
}
