package org.coolflex.market.coordination.core;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.coolflex.market.microgrid.core.site.Battery;

/**
 * What a replay of the final plan finds, from the request's own figures. For a sound plan, all of it is zero but for
 * rounding.
 *
 * @param maxLimitExcessKw the most by which any flow or reduction leaves its limits
 * @param maxSimultaneousKw the most that the battery both charges and discharges in one hour
 * @param maxBatteryErrorKwh the most by which the replayed level leaves its range, the plan's level or, at the end, its start
 */
public record CoordinationCheck(
        double maxBalanceErrorKw,
        double maxLimitExcessKw,
        double maxSimultaneousKw,
        double maxBatteryErrorKwh,
        double costError) {

    public static CoordinationCheck replay(SiteProblem site, Map<String, Offer> offers, Agreement agreement) {
        SitePlan plan = agreement.plan();
        double[] reducedKw = agreement.totalReductionKw();
        double[] unbalancedKw = Hourly.of(
                site.hours(),
                t -> plan.importKw()[t]
                        + plan.dischargeKw()[t]
                        + plan.pvKw()[t]
                        + reducedKw[t]
                        + plan.shedKw()[t]
                        - site.loadKw()[t]
                        - plan.chargeKw()[t]);
        return new CoordinationCheck(
                Hourly.peak(unbalancedKw),
                limitExcessKw(site, offers, agreement),
                plan.simultaneousKw(),
                batteryErrorKwh(site.battery(), plan),
                Math.abs(cost(site, offers, agreement) - agreement.cost()));
    }

    private static double limitExcessKw(SiteProblem site, Map<String, Offer> offers, Agreement agreement) {
        SitePlan plan = agreement.plan();
        double[] reducedKw = agreement.totalReductionKw();
        DoubleStream.Builder excess = DoubleStream.builder()
                .add(excessKw(plan.importKw(), t -> site.importLimitKw()))
                .add(excessKw(plan.pvKw(), t -> site.pvKw()[t]))
                .add(excessKw(plan.chargeKw(), t -> site.battery().chargeKw()))
                .add(excessKw(plan.dischargeKw(), t -> site.battery().dischargeKw()))
                .add(excessKw(plan.shedKw(), t -> site.loadKw()[t] - reducedKw[t]));
        agreement.reductionKw().forEach((name, kw) -> {
            Offer offer = offers.get(name);
            excess.add(excessKw(kw, t -> offer == null ? site.loadKw()[t] : offer.potentialKw()[t]));
        });
        return excess.build().max().orElseThrow();
    }

    private static double excessKw(double[] flowKw, IntToDoubleFunction mostKw) {
        return Hourly.peak(Hourly.of(
                flowKw.length, t -> Math.max(0, Math.max(-flowKw[t], flowKw[t] - mostKw.applyAsDouble(t)))));
    }

    private static double batteryErrorKwh(Battery battery, SitePlan plan) {
        double levelKwh = battery.initialKwh();
        double errorKwh = 0;
        for (int t = 0; t < plan.chargeKw().length; t++) {
            levelKwh = battery.after(levelKwh, plan.chargeKw()[t], plan.dischargeKw()[t], 1);
            errorKwh = Math.max(errorKwh, Math.abs(levelKwh - plan.batteryKwh()[t]));
            errorKwh = Math.max(errorKwh, Math.abs(levelKwh - battery.withinRange(levelKwh)));
        }
        return Math.max(errorKwh, Math.abs(levelKwh - battery.initialKwh()));
    }

    private static double cost(SiteProblem site, Map<String, Offer> offers, Agreement agreement) {
        SitePlan plan = agreement.plan();
        double compensation = offers.entrySet().stream()
                .mapToDouble(offer -> offer.getValue()
                        .compensation(agreement.reductionKw().getOrDefault(offer.getKey(), new double[0])))
                .sum();
        return Hourly.dot(site.pricePerKwh(), plan.importKw())
                + site.batteryCostPerKwh() * (Hourly.sum(plan.chargeKw()) + Hourly.sum(plan.dischargeKw()))
                + site.sheddingCostPerKwh() * plan.shedKwh()
                + compensation;
    }
}
