package org.coolflex.market.event.errand;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.coolflex.market.event.Signal;

/** An outside site states its own capacity, and follows its signal by its own means. */
final class SiteSteering implements Steering {
    @Override
    public double firmKw(Errand errand) {
        return Objects.requireNonNull(errand.participant().terms().site())
                .kw(errand.event().terms().direction())
                .doubleValue();
    }

    @Override
    public Plan plan(Errand errand, BigDecimal kw) {
        List<Signal.Step> steps = Objects.requireNonNull(errand.participant().forecast())
                .setpoints(errand.event().terms(), kw);
        return new Plan(
                steps.stream().mapToDouble(Signal.Step::baselineKw).toArray(),
                steps.stream().mapToDouble(Signal.Step::setpointKw).toArray(),
                null);
    }
}
