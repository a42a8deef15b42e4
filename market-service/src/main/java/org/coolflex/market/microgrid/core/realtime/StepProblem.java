package org.coolflex.market.microgrid.core.realtime;

import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/** One real-time decision: the measured state, and forecasts for each step of the horizon. */
public record StepProblem(Horizon horizon, State state, Conditions conditions, Tariff tariff, Tracking tracking) {
    Site site() {
        return horizon.plan().problem().site();
    }

    /** The plan's penalties, raised to stay far above real-time prices and the pull towards the plan. */
    Penalties penalties() {
        Battery battery = site().battery();
        double pullPerKw = tracking.charge() * battery.chargeKw()
                + tracking.discharge() * battery.dischargeKw()
                + tracking.batteryLevel() * battery.maxKwh();
        return new Penalties(Math.max(
                pullPerKw,
                Penalties.of(tariff, horizon.plan().problem().regulation()).scale()));
    }
}
