package org.coolflex.market.microgrid.core.dayahead;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.Tariff;

/** What a plan costs, by cause (Sun and others, equation 29, and the tariff's other terms). Penalties are no part of it. */
public record DayAheadCosts(
        double imports,
        double fees,
        double peakCharge,
        double batteryWear,
        double switching,
        double exportRevenue,
        double regulationRevenue) {

    static DayAheadCosts of(Plan plan) {
        Tariff tariff = plan.problem().tariff();
        Dispatch flows = plan.dispatch();
        int hours = plan.problem().hours();
        return new DayAheadCosts(
                sum(hours, t -> tariff.pricePerKwh()[t] * flows.importKw()[t]),
                sum(hours, t -> tariff.feePerKwh() * flows.importKw()[t]),
                tariff.peakChargePerKw() * Math.max(0, flows.peakImportKw() - tariff.peakSoFarKw()),
                sum(hours, t -> tariff.batteryCostPerKwh() * (flows.chargeKw()[t] + flows.dischargeKw()[t])),
                tariff.switchCost()
                        * plan.cohorts().stream()
                                .mapToLong(cohort -> (long) cohort.count()
                                        * cohort.schedule().switches())
                                .sum(),
                sum(hours, t -> tariff.exportPerKwh(t) * flows.exportKw()[t]),
                sum(
                        plan.regulationKw().length,
                        w -> plan.regulationKw()[w]
                                * plan.problem().regulation().get(w).revenuePerKw()));
    }

    public double total() {
        return imports + fees + peakCharge + batteryWear + switching - exportRevenue - regulationRevenue;
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
