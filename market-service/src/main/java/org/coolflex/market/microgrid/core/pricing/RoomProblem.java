package org.coolflex.market.microgrid.core.pricing;

import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.RoomDynamics;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * One room's day, apart from the price of power.
 *
 * @param mayRun bit {@code t} is set if the unit may be on in hour {@code t}; {@code mayRest}, if it may be off
 */
public record RoomProblem(
        RoomDynamics dynamics,
        double initialC,
        double switchCost,
        double discomfortPerKelvinHour,
        long mayRun,
        long mayRest) {

    public static RoomProblem of(RoomGroup group, Conditions conditions, double switchCost, Penalties penalties) {
        return new RoomProblem(
                RoomDynamics.of(group, conditions, 0, 1),
                group.initialC(),
                switchCost,
                penalties.discomfortPerKelvinHour(group.room()),
                -1L,
                -1L);
    }

    /** The same room with its hours on and off settled, which makes the problem convex. */
    public RoomProblem committedTo(long on) {
        return new RoomProblem(dynamics, initialC, switchCost, discomfortPerKelvinHour, on, ~on);
    }

    /** The room's cheapest day at these hourly prices. */
    public Response respond(double[] pricePerKwh) {
        return new RoomRecursion(this, pricePerKwh).solve();
    }

    public double switching(Schedule schedule) {
        return switchCost * schedule.switches();
    }

    public double discomfort(Schedule schedule) {
        double kelvinHours = 0;
        for (int t = 0; t < dynamics.steps(); t++) {
            kelvinHours += dynamics.excessK(t, schedule.indoorC()[t]);
        }
        return discomfortPerKelvinHour * kelvinHours;
    }

    /**
     * A room's answer to prices.
     *
     * @param bound no schedule costs less in power, switching and discomfort together
     */
    public record Response(Schedule schedule, double bound) {}
}
