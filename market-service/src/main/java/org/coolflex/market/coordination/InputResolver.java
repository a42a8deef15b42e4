package org.coolflex.market.coordination;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.coordination.core.Offer;
import org.coolflex.market.coordination.core.SiteProblem;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.site.Sites;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Profile;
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
        var site = request.site();
        var problem = new SiteProblem(
                powerKw("site.loadKw", site.loadKw(), grid, caller),
                powerKw("site.pvKw", site.pvKw(), grid, caller),
                Objects.requireNonNullElse(site.importLimitKw(), Double.POSITIVE_INFINITY),
                site.battery() == null ? Battery.NONE : site.battery().model(),
                profiles.resolve("pricePerKwh", request.pricePerKwh(), Measure.PRICE, grid, caller),
                request.batteryCostPerKwh(),
                request.sheddingCostPerKwh());
        Map<String, Offer> offers = new LinkedHashMap<>();
        for (int i = 0; i < request.aggregators().size(); i++) {
            AggregatorRequest aggregator = request.aggregators().get(i);
            if (aggregator.compensationPerKwh() != null) {
                String field = "aggregators[" + i + "]";
                double[] potentialKw = aggregator.potentialKw() != null
                        ? powerKw(field + ".potentialKw", aggregator.potentialKw(), grid, caller)
                        : potentials.reductionKw(
                                field + ".potentialId", Objects.requireNonNull(aggregator.potentialId()), grid, caller);
                offers.put(aggregator.name(), new Offer(potentialKw, aggregator.compensationPerKwh()));
            }
        }
        return new Inputs(problem, offers);
    }

    private double[] powerKw(String field, Profile profile, TimeGrid grid, Caller caller) {
        double[] kw = profiles.resolve(field, profile, Measure.POWER, grid, caller);
        for (int t = 0; t < kw.length; t++) {
            if (kw[t] < 0 || kw[t] > Sites.MOST_KW) {
                throw new InvalidInputException("%s: %s kW in the hour from %s is out of range; give 0 to %d kW"
                        .formatted(field, kw[t], grid.time(t), Sites.MOST_KW));
            }
        }
        return kw;
    }
}
