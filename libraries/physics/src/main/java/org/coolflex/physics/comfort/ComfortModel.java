package org.coolflex.physics.comfort;

/** A way to predict the mean vote (PMV) of many people, on the scale from −3, cold, to +3, hot. */
public enum ComfortModel {
    /** Fanger's model, by ISO 7730. */
    ISO,
    /** The same by ASHRAE 55, where moving air counts by its cooling effect on a body that sweats. */
    ASHRAE,
    /** The straight line of Ding and others, which ignores radiation, air speed and humidity. */
    SIMPLIFIED;

    private static final double SEARCHED_K = 40;

    public double pmv(Environment at) {
        return switch (this) {
            case ISO -> Fanger.pmv(at);
            case ASHRAE ->
                Fanger.pmv(
                        at.airSpeedMPerS() <= TwoNodeBody.STILL_M_PER_S
                                ? at
                                : at.warmerBy(-TwoNodeBody.coolingEffectK(at)).withAirSpeed(TwoNodeBody.STILL_M_PER_S));
            // Their equation 14 prints Icl + 1; equation 15 has the 0.1 that gives sensible votes.
            case SIMPLIFIED -> 2.43 - 3.76 * (34 - at.airC()) / (at.metabolismWPerM2() * (at.clothingM2KPerW() + 0.1));
        };
    }

    /** The percentage of people who are dissatisfied at a mean vote: equation 5 of ISO 7730. */
    public static double ppd(double pmv) {
        return 100 - 95 * Math.exp(-0.03353 * Math.pow(pmv, 4) - 0.2179 * pmv * pmv);
    }

    /** The width of the range of room temperatures in which the vote stays within ± the limit. */
    public double rangeK(Environment near, double pmvLimit) {
        return warmingFor(near, pmvLimit) - warmingFor(near, -pmvLimit);
    }

    private double warmingFor(Environment near, double vote) {
        return Bisection.zeroOf(kelvin -> pmv(near.warmerBy(kelvin)) - vote, -SEARCHED_K, SEARCHED_K);
    }
}
