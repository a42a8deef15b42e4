package org.coolflex.evaluation.capacity.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.Fleet;

/** Tells whether the surveyed units look like the rest, in what telemetry shows of both. */
final class SurveyBias {
    /** Standard errors. Nine figures are compared, so this wrongly accuses about one random survey in a thousand. */
    private static final double SIGNIFICANT = 4;

    /** Standard deviations. A very large survey shows differences that are too small to matter. */
    private static final double MATERIAL = 0.1;

    private SurveyBias() {}

    static List<String> warnings(Fleet fleet, UnitCapacity units, int[] survey, int[] rest) {
        return Stream.of(
                        compare("power", units::sizeKw, survey, rest),
                        compare("indoor temperature", fleet::indoorC, survey, rest),
                        compare("headroom", units::headroomK, survey, rest))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Compares the shares of units that lie below each of the rest's quartiles, which suits any distribution. */
    private static Optional<String> compare(String name, IntToDoubleFunction value, int[] survey, int[] rest) {
        double[] sorted = IntStream.of(rest).mapToDouble(value).sorted().toArray();
        double[] surveyed = IntStream.of(survey).mapToDouble(value).toArray();
        for (int quartile = 1; quartile <= 3; quartile++) {
            double mark = sorted[sorted.length * quartile / 4];
            // A mark at the very top, as in a constant column, is compared from its other side.
            boolean top = mark == sorted[sorted.length - 1];
            double surveyShare = shareBeyond(surveyed, mark, top);
            double restShare = shareBeyond(sorted, mark, top);
            if (differ(surveyShare, survey.length, restShare, rest.length)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "The surveyed units are unlike the rest: %.0f%% of them, against %.0f%%, have a %s %s"
                                + " the rest's %s. The estimate may err by more than its interval; survey units at"
                                + " random",
                        100 * surveyShare,
                        100 * restShare,
                        name,
                        top ? "below" : "above",
                        List.of("lower quartile", "median", "upper quartile").get(quartile - 1)));
            }
        }
        return Optional.empty();
    }

    private static double shareBeyond(double[] values, double mark, boolean below) {
        int count = 0;
        for (double value : values) {
            count += (below ? value < mark : value > mark) ? 1 : 0;
        }
        return (double) count / values.length;
    }

    private static boolean differ(double first, int firstCount, double second, int secondCount) {
        double pooled = (first * firstCount + second * secondCount) / (firstCount + secondCount);
        double standardErrors = SIGNIFICANT * Math.sqrt(1.0 / firstCount + 1.0 / secondCount);
        return Math.abs(first - second) > Math.sqrt(pooled * (1 - pooled)) * Math.max(MATERIAL, standardErrors);
    }
}
