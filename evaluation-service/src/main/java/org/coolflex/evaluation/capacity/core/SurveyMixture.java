package org.coolflex.evaluation.capacity.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.mixture.Mixture;
import smile.math.MathEx;

/**
 * The fitted mixture, in enough detail to draw it. Its figures are those of single surveyed units, or of a few.
 *
 * @param sample up to 1,000 surveyed units, drawn at random
 */
public record SurveyMixture(double bic, List<Part> components, Sample sample) {
    private static final int MOST_SHOWN = 1000;

    /**
     * One component: its share of the survey, and its units' means and spreads, weighted by responsibility.
     *
     * @param correlation between power and indoor temperature; with the spreads it gives the component's ellipse
     */
    public record Part(
            double share,
            double powerKw,
            double powerSpreadKw,
            double indoorC,
            double indoorSpreadK,
            double correlation,
            double capacityKw) {}

    /**
     * Surveyed units, by columns.
     *
     * @param powerKw the power of a running variable-speed unit, and the rating of any other
     * @param component the index of the likeliest one
     */
    public record Sample(
            double[] powerKw, double[] indoorC, double[] headroomK, double[] capacityKw, int[] component) {}

    /** The places are those of {@link UnitCapacity#place}. */
    static SurveyMixture of(Mixture mixture, double[][] places, double[] capacityKw) {
        double[][] shares = mixture.responsibilities(places);
        double[][] columns = MathEx.transpose(places);
        int shown = Math.min(MOST_SHOWN, places.length);
        return new SurveyMixture(
                mixture.bic(),
                Stream.of(MathEx.transpose(shares))
                        .map(weights -> part(weights, columns[0], columns[1], capacityKw))
                        .toList(),
                new Sample(
                        Arrays.copyOf(columns[0], shown),
                        Arrays.copyOf(columns[1], shown),
                        Arrays.copyOf(columns[2], shown),
                        Arrays.copyOf(capacityKw, shown),
                        Stream.of(shares)
                                .limit(shown)
                                .mapToInt(MathEx::whichMax)
                                .toArray()));
    }

    private static Part part(double[] weights, double[] powerKw, double[] indoorC, double[] capacityKw) {
        double meanKw = mean(weights, i -> powerKw[i]);
        double meanC = mean(weights, i -> indoorC[i]);
        double spreadKw = Math.sqrt(mean(weights, i -> Math.pow(powerKw[i] - meanKw, 2)));
        double spreadK = Math.sqrt(mean(weights, i -> Math.pow(indoorC[i] - meanC, 2)));
        double covariance = mean(weights, i -> (powerKw[i] - meanKw) * (indoorC[i] - meanC));
        return new Part(
                MathEx.mean(weights),
                meanKw,
                spreadKw,
                meanC,
                spreadK,
                spreadKw * spreadK > 0 ? covariance / (spreadKw * spreadK) : 0,
                mean(weights, i -> capacityKw[i]));
    }

    private static double mean(double[] weights, IntToDoubleFunction value) {
        return IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * value.applyAsDouble(i))
                        .sum()
                / Math.max(Double.MIN_NORMAL, MathEx.sum(weights));
    }
}
