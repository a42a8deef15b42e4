package org.coolflex.market.coordination.core;

import org.coolflex.market.microgrid.core.site.Battery;

/**
 * What the site's operator knows and no aggregator sees (Ding and others, equations 27 to 32). It minimises purchases,
 * battery cost and shed load, with {@code import + discharge + pv + reductions + shed = load + charge}.
 *
 * @param pvKw the most that the panels can give
 * @param importLimitKw need be no more than the load and the battery can draw, and is finite
 */
public record SiteProblem(
        double[] loadKw,
        double[] pvKw,
        double importLimitKw,
        Battery battery,
        double[] pricePerKwh,
        double batteryCostPerKwh,
        double sheddingCostPerKwh) {

    public SiteProblem {
        importLimitKw = Math.min(importLimitKw, Hourly.peak(loadKw) + battery.chargeKw());
    }

    public int hours() {
        return loadKw.length;
    }

    /** The site as it stands once these reductions are settled. */
    SiteProblem reducedBy(double[] reductionKw) {
        double[] leftKw = Hourly.of(hours(), t -> Math.max(0, loadKw[t] - reductionKw[t]));
        return new SiteProblem(
                leftKw, pvKw, importLimitKw, battery, pricePerKwh, batteryCostPerKwh, sheddingCostPerKwh);
    }

    /** The rough size of its flows, at least 1 kW. */
    double sizeKw() {
        return Math.max(1, Hourly.peak(loadKw));
    }

    /** The rough worth of a kWh, above zero. */
    double priceScale() {
        double peak = Hourly.peak(pricePerKwh);
        return peak > 0 ? peak : Math.max(0.01, sheddingCostPerKwh);
    }
}
