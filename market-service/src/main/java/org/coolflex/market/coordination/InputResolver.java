package org.coolflex.market.coordination;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.coolflex.market.coordination.core.Offer;
import org.coolflex.market.coordination.core.SiteProblem;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.site.Forecasts;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Turns a request into numbers, or says what is wrong with it. */
@Component
class InputResolver {
    private final Profiles profiles;
    private final RemotePotentials potentials;

    InputResolver(Profiles profiles, RemotePotentials potentials) {
        this.profiles = profiles;
        this.potentials = potentials;
    }

    Inputs resolve(CoordinationRequest request, Caller caller) {
        TimeGrid grid = request.grid();
        var forecasts = new Forecasts(profiles, grid, caller);
        var site = request.site();
        var problem = new SiteProblem(
                forecasts.powerKw("site.loadKw", site.loadKw()),
                forecasts.pvKw("site.pvKw", site.pvKw()),
                Objects.requireNonNullElse(site.importLimitKw(), Double.POSITIVE_INFINITY),
                site.battery() == null ? Battery.NONE : site.battery().model(),
                forecasts.prices("pricePerKwh", request.pricePerKwh()),
                request.batteryCostPerKwh(),
                request.sheddingCostPerKwh());
        Map<String, Offer> offers = new LinkedHashMap<>();
        for (int i = 0; i < request.aggregators().size(); i++) {
            AggregatorRequest aggregator = request.aggregators().get(i);
            if (aggregator.compensationPerKwh() != null) {
                String field = "aggregators[" + i + "]";
                double[] potentialKw = aggregator.potentialKw() != null
                        ? forecasts.powerKw(field + ".potentialKw", aggregator.potentialKw())
                        : potentials.reductionKw(
                                field + ".potentialId", Objects.requireNonNull(aggregator.potentialId()), grid, caller);
                offers.put(aggregator.name(), new Offer(potentialKw, aggregator.compensationPerKwh()));
            }
        }
        return new Inputs(problem, offers);
    }
}
