package org.coolflex.evaluation.potential.core;

/**
 * How far a price moves people from their usual comfort range: equations 16 and 21 to 23 of Ding and others.
 *
 * @param sensitivity φ, from 0 to 1
 * @param maxPricePerKwh above zero; a higher price counts as this one
 */
public record Willingness(double sensitivity, double basePricePerKwh, double maxPricePerKwh) {
    /** {@code μ = φ·(exp(p/pmax − 1) − exp(pbase/pmax − 1))}: above zero when power is dearer than usual. */
    public double at(double pricePerKwh) {
        return sensitivity * (pressure(pricePerKwh) - pressure(basePricePerKwh));
    }

    /** How far a setpoint may move either way, once each end of the range has moved out by μ times its width. */
    public static double shiftK(double rangeK, double willingness) {
        return Math.max(0, rangeK / 2 + willingness * rangeK);
    }

    private double pressure(double pricePerKwh) {
        return Math.exp(Math.min(1, pricePerKwh / maxPricePerKwh) - 1);
    }
}
