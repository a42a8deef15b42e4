package org.coolflex.market.microgrid.site;

import java.util.Arrays;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/** Reads one caller's profiles over one horizon. */
public record Forecasts(Profiles profiles, TimeGrid grid, Caller caller) {
    /** Idle inverters draw a little at night, which their meters show as negative output. */
    private static final double STANDBY_SHARE = 0.01;

    public Conditions conditions(MicrogridSite site) {
        double[] none = new double[grid.count()];
        return conditions(
                "site.",
                site.pvKw(),
                site.loadKw(),
                site.outdoorC(),
                site.irradianceWPerM2(),
                new Conditions(none, none, none, none));
    }

    /** The conditions, with those of {@code otherwise} in place of each absent profile. */
    public Conditions conditions(
            String prefix,
            @Nullable Profile pvKw,
            @Nullable Profile loadKw,
            @Nullable Profile outdoorC,
            @Nullable Profile irradianceWPerM2,
            Conditions otherwise) {
        return new Conditions(
                pvKw == null ? otherwise.pvKw() : pvKw(prefix + "pvKw", pvKw),
                loadKw == null ? otherwise.loadKw() : powerKw(prefix + "loadKw", loadKw),
                outdoorC == null ? otherwise.outdoorC() : read(prefix + "outdoorC", outdoorC, Measure.TEMPERATURE),
                irradianceWPerM2 == null
                        ? otherwise.irradianceWPerM2()
                        : notNegative(read(prefix + "irradianceWPerM2", irradianceWPerM2, Measure.IRRADIANCE)));
    }

    /** A power that is never negative. */
    public double[] powerKw(String field, Profile profile) {
        return power(field, profile, 0);
    }

    /** The panels' output, with what their inverters draw at night read as none. */
    public double[] pvKw(String field, Profile profile) {
        return power(field, profile, STANDBY_SHARE);
    }

    public double[] prices(String field, Profile profile) {
        return read(field, profile, Measure.PRICE);
    }

    public Tariff tariff(Pricing request) {
        Profile export = request.exportPricePerKwh();
        return new Tariff(
                prices("pricePerKwh", request.pricePerKwh()),
                export == null ? null : prices("exportPricePerKwh", export),
                request.feePerKwh(),
                request.switchCost(),
                request.batteryCostPerKwh(),
                request.peakChargePerKw(),
                request.peakSoFarKw());
    }

    private double[] power(String field, Profile profile, double negativeShare) {
        double[] kw = read(field, profile, Measure.POWER);
        double leastKw = -negativeShare * Math.max(0, Arrays.stream(kw).max().orElse(0));
        for (int t = 0; t < kw.length; t++) {
            if (kw[t] < leastKw || kw[t] > Sites.MOST_KW) {
                throw new InvalidInputException("%s: %s kW at %s is out of range; give 0 to %d kW"
                        .formatted(field, kw[t], grid.time(t), Sites.MOST_KW));
            }
        }
        return notNegative(kw);
    }

    private double[] read(String field, Profile profile, Measure measure) {
        return profiles.resolve(field, profile, measure, grid, caller);
    }

    private static double[] notNegative(double[] values) {
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }
}
