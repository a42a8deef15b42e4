package org.coolflex.evaluation.baseline.core;

import java.util.List;

/** The same-day adjustment as it was applied: {@code baseline = ratio · usual load + addedKw}. */
public record Correction(double ratio, double addedKw, List<String> warnings) {
    static final Correction NONE = new Correction(1, 0, List.of());

    /** From the mean metered and usual loads of the hours before the event. */
    static Correction of(double meteredKw, double usualKw, Rules rules) {
        double limitKw = rules.cap() * Math.abs(usualKw);
        double excessKw = meteredKw - usualKw;
        List<String> warnings = Math.abs(excessKw) > limitKw
                ? List.of("The load before the event was further from the usual than adjustmentCap allows for")
                : List.of();
        if (rules.adjustment() == Adjustment.ADDITIVE) {
            return new Correction(1, Math.max(-limitKw, Math.min(limitKw, excessKw)), warnings);
        }
        if (usualKw <= 0) {
            return new Correction(
                    1, 0, List.of("The usual load before the event is not above zero, so no ratio was applied"));
        }
        return new Correction(Math.max(1 - rules.cap(), Math.min(1 + rules.cap(), meteredKw / usualKw)), 0, warnings);
    }

    double apply(double usualKw) {
        return ratio * usualKw + addedKw;
    }
}
