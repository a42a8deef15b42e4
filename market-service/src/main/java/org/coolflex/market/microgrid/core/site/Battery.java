package org.coolflex.market.microgrid.core.site;

/**
 * A battery: {@code S' = efficiency·charge − discharge/efficiency}.
 *
 * @param efficiency applies each way
 */
public record Battery(
        double chargeKw, double dischargeKw, double efficiency, double minKwh, double maxKwh, double initialKwh) {
    /** Stands in where a site has none. */
    public static final Battery NONE = new Battery(0, 0, 1, 0, 0, 0);

    public Battery startingAt(double kwh) {
        return new Battery(chargeKw, dischargeKw, efficiency, minKwh, maxKwh, kwh);
    }

    /** The same battery with its energy and its power multiplied. */
    public Battery scaled(double factor) {
        return new Battery(
                chargeKw * factor,
                dischargeKw * factor,
                efficiency,
                minKwh * factor,
                maxKwh * factor,
                initialKwh * factor);
    }

    /** The energy stored after a time at these powers. */
    public double after(double kwh, double chargingKw, double dischargingKw, double hours) {
        return kwh + hours * (efficiency * chargingKw - dischargingKw / efficiency);
    }

    /** The nearest level in the battery's range. */
    public double withinRange(double kwh) {
        return Math.max(minKwh, Math.min(maxKwh, kwh));
    }
}
