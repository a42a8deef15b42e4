package org.coolflex.allocation.control.core;

/**
 * Ties the model's power to the measured one, so that wrong ratings and unheard units do not become tracking error.
 *
 * @param scale measured kW for each modelled kW that is switched
 */
record Meter(double modelledKw, double measuredKw, double scale) {
    /** A ratio beyond this comes from too few running units, or from other loads, rather than from the ratings. */
    private static final double LARGEST_RATIO = 1.5;

    static Meter of(double modelledKw, double measuredKw) {
        if (Double.isNaN(measuredKw)) {
            return new Meter(modelledKw, modelledKw, 1);
        }
        double ratio = modelledKw > 0 ? measuredKw / modelledKw : 1;
        return new Meter(modelledKw, measuredKw, Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratio)));
    }

    double toMeasuredKw(double kw) {
        return measuredKw + (kw - modelledKw) * scale;
    }

    double toModelledKw(double kw) {
        return modelledKw + (kw - measuredKw) / scale;
    }
}
