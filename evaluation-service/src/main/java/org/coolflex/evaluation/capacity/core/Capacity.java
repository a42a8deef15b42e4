package org.coolflex.evaluation.capacity.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's capacity.
 *
 * @param requested the point of the curve that was asked for
 * @param unitKw each unit's part of it
 * @param mixture null if no unit had to be estimated
 */
public record Capacity(
        Point requested,
        List<Point> curve,
        double[] unitKw,
        @Nullable SurveyMixture mixture,
        List<String> warnings) {

    /** The capacity for one duration, with its 95% interval. */
    public record Point(double durationMinutes, double capacityKw, double lowKw, double highKw) {}
}
