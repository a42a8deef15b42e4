package org.coolflex.market.coordination.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The outcome if every hosted aggregator asked one compensation.
 *
 * @param reductionKwh what the hosted aggregators then reduce
 */
public record CompensationCase(
        double compensationPerKwh, double cost, double shedKwh, double reductionKwh, boolean converged) {
    /** Negotiates again with the hosted aggregators. The others are not asked again, and keep what they agreed. */
    public static CompensationCase at(
            double compensationPerKwh,
            SiteProblem site,
            Map<String, Offer> offers,
            Agreement agreed,
            int mostRounds,
            DoubleConsumer progress) {
        Map<String, Offer> repriced = new LinkedHashMap<>();
        offers.forEach((name, offer) -> repriced.put(name, new Offer(offer.potentialKw(), compensationPerKwh)));
        List<double[]> keptKw = agreed.reductionKw().entrySet().stream()
                .filter(entry -> !offers.containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        SiteProblem rest = site.reducedBy(Hourly.total(site.hours(), keptKw));
        Negotiation ended =
                Negotiation.open(rest, List.copyOf(repriced.keySet())).conclude(rest, repriced, mostRounds, progress);
        var agreement = Agreement.of(rest, repriced, ended.parties());
        return new CompensationCase(
                compensationPerKwh,
                agreement.cost(),
                agreement.plan().shedKwh(),
                Hourly.sum(agreement.totalReductionKw()),
                ended.converged());
    }
}
