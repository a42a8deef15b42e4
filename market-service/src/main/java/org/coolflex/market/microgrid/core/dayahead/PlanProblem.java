package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/** A site's day in hourly steps. Regulation windows do not overlap. */
public record PlanProblem(Site site, Conditions conditions, Tariff tariff, List<RegulationWindow> regulation) {
    /** A room's hours on and off fit in one {@code long}. */
    public static final int MOST_HOURS = 48;

    public int hours() {
        return conditions.steps();
    }

    public Penalties penalties() {
        return Penalties.of(tariff, regulation);
    }
}
