package org.coolflex.market.coordination.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The reductions that the rounds ended on, and the site's plan around them.
 *
 * @param cost the site's, and the compensation of the aggregators that have an offer
 */
public record Agreement(Map<String, double[]> reductionKw, SitePlan plan, double cost) {
    /**
     * Takes each aggregator's own last answer, which it can deliver. In an hour whose answers exceed the load, all are
     * cut in proportion.
     */
    public static Agreement of(SiteProblem site, Map<String, Offer> offers, List<Party> parties) {
        int hours = site.hours();
        double[] offeredKw =
                Hourly.total(hours, parties.stream().map(Party::answerKw).toList());
        double[] taken = Hourly.of(hours, t -> offeredKw[t] > site.loadKw()[t] ? site.loadKw()[t] / offeredKw[t] : 1);
        Map<String, double[]> reductionKw = new LinkedHashMap<>();
        double compensation = 0;
        for (Party party : parties) {
            double[] agreedKw = Hourly.of(hours, t -> taken[t] * party.answerKw()[t]);
            reductionKw.put(party.name(), agreedKw);
            Offer offer = offers.get(party.name());
            compensation += offer == null ? 0 : offer.compensation(agreedKw);
        }
        SitePlan plan = SiteModel.cheapest(site.reducedBy(offeredKw));
        return new Agreement(reductionKw, plan, plan.cost() + compensation);
    }

    /** The site on its own. */
    public static Agreement none(SiteProblem site) {
        return of(site, Map.of(), List.of());
    }

    public double[] totalReductionKw() {
        return Hourly.total(plan.shedKw().length, List.copyOf(reductionKw.values()));
    }
}
