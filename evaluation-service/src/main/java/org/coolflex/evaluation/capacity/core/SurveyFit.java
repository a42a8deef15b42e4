package org.coolflex.evaluation.capacity.core;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.mixture.Mixture;
import org.coolflex.evaluation.fleet.core.mixture.MixtureRegression;
import org.coolflex.evaluation.fleet.core.mixture.MixtureSearch;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import smile.math.MathEx;
import smile.stat.distribution.TDistribution;

/** Estimates units one by one from the survey, and then says how far the sum of those estimates may err. */
final class SurveyFit {
    private static final int BISECTIONS = 40;

    /** A unit that alone decides its own fit would otherwise have an infinite leave-one-out error. */
    private static final double MOST_LEVERAGE = 0.95;

    private final UnitCapacity units;
    private final boolean regresses;
    private final Mixture mixture;
    private final MixtureRegression regression;
    private final double[][] places;
    private final double[][] exactKw;
    private final double[][] fittedKw;
    private final double[] ceilingKw;
    private final double[] shiftKw;

    /** For each component, the sum of responsibility × terms over the units estimated so far. */
    private final double[][] totals;

    private int estimated;

    SurveyFit(UnitCapacity units, int[] survey, Estimation estimation, DoubleConsumer progress) {
        this.units = units;
        this.regresses = estimation.method() == Estimation.Method.MIXTURE_REGRESSION;
        this.places = Samples.rows(survey, units::place);
        this.exactKw = Samples.rows(survey, units::exactKw);
        this.ceilingKw = IntStream.of(survey).mapToDouble(units::ceilingKw).toArray();
        this.mixture = MixtureSearch.fit(places, estimation.components(), estimation.seed(), progress);
        this.regression = new MixtureRegression(
                mixture.responsibilities(places), Samples.rows(survey, this::regressors), exactKw);
        this.fittedKw =
                IntStream.range(0, survey.length).mapToObj(regression::fitted).toArray(double[][]::new);
        this.shiftKw = IntStream.range(0, exactKw[0].length)
                .mapToDouble(this::unbiasingShiftKw)
                .toArray();
        this.totals = new double[mixture.size()][regression.terms(regressors(survey[0])).length];
    }

    /** The unit's capacity for each duration. Call it once for each unit of the sum. */
    double[] estimateKw(int unit) {
        double[] shares = mixture.responsibilities(units.place(unit));
        double[] terms = regression.terms(regressors(unit));
        for (int k = 0; k < shares.length; k++) {
            for (int term = 0; term < terms.length; term++) {
                totals[k][term] += shares[k] * terms[term];
            }
        }
        estimated++;
        double[] estimateKw = regression.predict(shares, terms);
        double mostKw = units.ceilingKw(unit);
        for (int duration = 0; duration < estimateKw.length; duration++) {
            estimateKw[duration] = clipped(estimateKw[duration] + shiftKw[duration], mostKw);
        }
        return estimateKw;
    }

    /**
     * Half the 95% interval of the sum, for each duration. The variance is {@code Σ (wᵢ² + m/n)·eᵢ²}: each surveyed
     * unit's leave-one-out error {@code e} enters by its influence {@code w} on the sum (a sandwich estimate), and again
     * for the own scatter of the {@code m} estimated units. Satterthwaite's rule gives the degrees of freedom.
     */
    double[] marginKw() {
        double[] influences = regression.influences(totals);
        int size = influences.length;
        double[] weights = new double[size];
        Arrays.setAll(
                weights,
                i -> (influences[i] * influences[i] + (double) estimated / size)
                        / Math.pow(1 - Math.min(MOST_LEVERAGE, regression.leverage(i)), 2));
        return IntStream.range(0, shiftKw.length)
                .mapToDouble(duration -> {
                    double[] parts = new double[size];
                    Arrays.setAll(parts, i -> weights[i] * Math.pow(errorKw(i, duration, shiftKw[duration]), 2));
                    double variance = MathEx.sum(parts);
                    // A normal error has a fourth moment of 3, so that equal parts give as many degrees as units.
                    int degrees = (int) Math.min(size - 1, 3 * variance * variance / MathEx.dot(parts, parts));
                    return new TDistribution(Math.max(1, degrees)).quantile(0.975) * Math.sqrt(variance);
                })
                .toArray();
    }

    SurveyMixture describe(int duration) {
        return SurveyMixture.of(
                mixture,
                places,
                Stream.of(exactKw).mapToDouble(row -> row[duration]).toArray());
    }

    /** Clipping biases a least-squares fit. This shift, added before it, makes the survey's errors cancel again. */
    private double unbiasingShiftKw(int duration) {
        double high = IntStream.range(0, exactKw.length)
                .mapToDouble(i -> Math.abs(exactKw[i][duration] - fittedKw[i][duration]))
                .max()
                .orElseThrow();
        double low = -high;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            double sumKw = 0;
            for (int i = 0; i < exactKw.length; i++) {
                sumKw += errorKw(i, duration, middle);
            }
            if (sumKw > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double errorKw(int i, int duration, double shift) {
        return exactKw[i][duration] - clipped(fittedKw[i][duration] + shift, ceilingKw[i]);
    }

    private double clipped(double estimateKw, double mostKw) {
        return Math.max(0, regresses ? Math.min(mostKw, estimateKw) : estimateKw);
    }

    private double[] regressors(int unit) {
        return regresses ? units.regressors(unit) : new double[0];
    }
}
