package org.coolflex.evaluation.fleet.core;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import smile.math.MathEx;

/** The surveyed units from which the others are estimated. */
public final class Survey {
    /** Fewer units cannot show how far an estimate errs. */
    public static final int LEAST_UNITS = 10;

    /** More would cost time and narrow an interval that is already within a few parts in a thousand. */
    private static final int MOST_UNITS = 20_000;

    private Survey() {}

    /** What is wrong with a survey of this size, if it is too small. */
    public static Optional<String> shortfall(int units, int surveyed) {
        return surveyed >= Math.min(units, LEAST_UNITS)
                ? Optional.empty()
                : Optional.of(("the survey is too small to estimate the other units: %d of %d are surveyed; give"
                                + " resistance_k_per_kw, capacity_kj_per_k and eer for at least %d")
                        .formatted(surveyed, units, Math.min(units, LEAST_UNITS)));
    }

    /** The units to learn from, in a seeded random order, so that any first part of them is a fair sample. */
    public static int[] draw(int[] surveyed, long seed) {
        return Samples.draw(surveyed, MOST_UNITS, seed);
    }

    /**
     * The outdoor temperature at which the running surveyed units would be in balance, which is presumably the one at
     * which the telemetry was taken: the median of {@code T + R·(eer·P − gain)}.
     */
    public static OptionalDouble impliedOutdoorC(Fleet fleet) {
        double[] balancedC = IntStream.of(fleet.where(unit -> fleet.isSurveyed(unit) && fleet.isRunning(unit)))
                .mapToDouble(unit -> fleet.indoorC(unit)
                        - fleet.room(unit, Double.POSITIVE_INFINITY).settledC(fleet.get(Attribute.POWER, unit), 0, 0))
                .toArray();
        return balancedC.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(MathEx.median(balancedC));
    }

    /** How much warmer it is outdoors, kept from zero so that it can divide. */
    public static double liftK(double outdoorC, double indoorC) {
        return Math.max(1, outdoorC - indoorC);
    }
}
