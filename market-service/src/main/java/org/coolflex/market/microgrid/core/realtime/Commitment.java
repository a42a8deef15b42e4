package org.coolflex.market.microgrid.core.realtime;

import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.RoomDynamics;
import org.coolflex.market.microgrid.core.site.Schedule;

/** Keeps a room's planned steps on and off, except where no choice of power could then hold it in its band. */
final class Commitment {
    private final RoomDynamics dynamics;
    private final double initialC;
    private final Schedule planned;

    private Commitment(RoomDynamics dynamics, double initialC, Schedule planned) {
        this.dynamics = dynamics;
        this.initialC = initialC;
        this.planned = planned;
    }

    /** The steps in which the unit runs. Each excess is met by the latest changes that lessen it. */
    static long of(RoomDynamics dynamics, double initialC, Schedule planned) {
        var room = new Commitment(dynamics, initialC, planned);
        long on = planned.on();
        if (room.excessK(on, dynamics.steps() - 1) == 0) {
            return on;
        }
        double acceptedK = 0;
        for (int last = 0; last < dynamics.steps(); last++) {
            double excessK = room.excessK(on, last);
            for (int changed = last; changed >= 0 && excessK > acceptedK; changed--) {
                double otherK = room.excessK(on ^ (1L << changed), last);
                if (otherK < excessK) {
                    on ^= 1L << changed;
                    excessK = otherK;
                }
            }
            acceptedK = excessK;
        }
        return on;
    }

    /** The excess up to a step that no power avoids. What the plan itself accepted, as in a shortage, does not count. */
    private double excessK(long on, int last) {
        double coldestC = initialC;
        double warmestC = initialC;
        double sumK = 0;
        for (int t = 0; t <= last; t++) {
            boolean running = Schedule.isOn(on, t);
            double lowC = dynamics.next(t, coldestC, running ? dynamics.maxKw() : 0);
            double highC = dynamics.next(t, warmestC, running ? dynamics.minKw() : 0);
            double maxC = Math.max(dynamics.maxC()[t], planned.indoorC()[t]);
            double minC = Math.min(dynamics.minC()[t], planned.indoorC()[t]);
            sumK += Math.max(0, Math.max(lowC - maxC, minC - highC) - Comfort.TOLERANCE_K / 2);
            coldestC = Math.min(highC, Math.max(lowC, minC));
            warmestC = Math.max(lowC, Math.min(highC, maxC));
        }
        return sumK;
    }
}
