package org.coolflex.evaluation.capacity.core;

import org.jspecify.annotations.Nullable;

/**
 * How unsurveyed units are estimated.
 *
 * @param components the mixture's size, or null to choose it by BIC
 */
public record Estimation(Method method, @Nullable Integer components, long seed) {
    /** What each component of the mixture knows of its units' capacity. */
    public enum Method {
        /** Their mean, as in Hui and others. */
        MIXTURE,
        /** A regression on telemetry, clipped to what is physical. */
        MIXTURE_REGRESSION
    }
}
