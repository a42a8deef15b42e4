package org.coolflex.market.microgrid.core.site;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a site pays and earns, with a price for each step.
 *
 * @param separateExportPerKwh what exports earn, where that is not the price
 * @param batteryCostPerKwh wear, on every kWh charged and every kWh discharged
 * @param peakChargePerKw on the highest import, as far as it passes {@code peakSoFarKw}
 */
public record Tariff(
        double[] pricePerKwh,
        double @Nullable [] separateExportPerKwh,
        double feePerKwh,
        double switchCost,
        double batteryCostPerKwh,
        double peakChargePerKw,
        double peakSoFarKw) {

    /** A tariff of prices, a fee on imports and a cost for each switch. */
    public static Tariff of(double[] pricePerKwh, double feePerKwh, double switchCost) {
        return new Tariff(pricePerKwh, null, feePerKwh, switchCost, 0, 0, 0);
    }

    public double importPerKwh(int step) {
        return pricePerKwh[step] + feePerKwh;
    }

    public double exportPerKwh(int step) {
        return separateExportPerKwh == null ? pricePerKwh[step] : separateExportPerKwh[step];
    }

    /** Whether importing and exporting at once would pay, which one connection cannot do. */
    public boolean rewardsLoop(int step) {
        return exportPerKwh(step) > importPerKwh(step);
    }

    public Tariff withPrices(double[] prices, double @Nullable [] exportPrices) {
        return new Tariff(prices, exportPrices, feePerKwh, switchCost, batteryCostPerKwh, peakChargePerKw, peakSoFarKw);
    }

    /** The tariff after the same change to each of its series. */
    public Tariff map(UnaryOperator<double[]> change) {
        return withPrices(
                change.apply(pricePerKwh), separateExportPerKwh == null ? null : change.apply(separateExportPerKwh));
    }

    /** The tariff once an import of this power has been charged for. */
    public Tariff afterPeak(double importKw) {
        return new Tariff(
                pricePerKwh,
                separateExportPerKwh,
                feePerKwh,
                switchCost,
                batteryCostPerKwh,
                peakChargePerKw,
                Math.max(peakSoFarKw, importKw));
    }
}
