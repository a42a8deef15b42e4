package org.coolflex.market.microgrid.site;

import org.coolflex.platform.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The fields of a request that make up its tariff. */
public interface Pricing {
    /** The most that any one price may be. */
    int MOST = 1_000_000;

    Profile pricePerKwh();

    @Nullable Profile exportPricePerKwh();

    double feePerKwh();

    double switchCost();

    double batteryCostPerKwh();

    double peakChargePerKw();

    double peakSoFarKw();
}
