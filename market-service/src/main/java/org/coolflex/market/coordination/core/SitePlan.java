package org.coolflex.market.coordination.core;

/**
 * The site's flows in each hour, and the battery's level at its end.
 *
 * @param cost purchases, battery cost and shed load
 * @param bound no plan for the same load costs less
 */
public record SitePlan(
        double[] importKw,
        double[] pvKw,
        double[] chargeKw,
        double[] dischargeKw,
        double[] batteryKwh,
        double[] shedKw,
        double cost,
        double bound) {

    public double shedKwh() {
        return Hourly.sum(shedKw);
    }

    /** The most that the battery both charges and discharges in one hour. */
    double simultaneousKw() {
        return Hourly.peak(Hourly.of(chargeKw.length, t -> Math.min(chargeKw[t], dischargeKw[t])));
    }
}
