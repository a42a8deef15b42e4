package org.coolflex.market.microgrid.core.pricing;

import org.coolflex.market.microgrid.core.site.RoomDynamics;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * Solves a room's day by dynamic programming. The cost of the rest of the day is a piecewise linear function of the
 * temperature, for a unit that is on and for one that is off, and it is carried exactly: there is no grid. Only where a
 * function grows too many corners, as for a heavy room with one speed, is it coarsened, and the bound lowered to match.
 */
final class RoomRecursion {
    private static final int MOST_CORNERS = 200;
    /** Keeps every interval of temperatures from being a single point. */
    private static final double MARGIN_K = 1e-3;

    private final RoomProblem room;
    private final RoomDynamics dynamics;
    private final double[] pricePerKwh;
    /** The cost from each hour's end onwards, by the temperature then, if the unit rested in that hour. */
    private final Curve[] afterRest;

    private final Curve[] afterRun;
    private double coarseness = 1e-9;
    private double lost;

    RoomRecursion(RoomProblem room, double[] pricePerKwh) {
        this.room = room;
        this.dynamics = room.dynamics();
        this.pricePerKwh = pricePerKwh;
        this.afterRest = new Curve[dynamics.steps()];
        this.afterRun = new Curve[dynamics.steps()];
    }

    RoomProblem.Response solve() {
        backwards();
        return forwards();
    }

    private void backwards() {
        int hours = dynamics.steps();
        double[] coldestC = new double[hours];
        double[] warmestC = new double[hours];
        for (int t = 0; t < hours; t++) {
            coldestC[t] = dynamics.next(t, t == 0 ? room.initialC() : coldestC[t - 1], dynamics.maxKw()) - MARGIN_K;
            warmestC[t] = dynamics.next(t, t == 0 ? room.initialC() : warmestC[t - 1], 0) + MARGIN_K;
        }
        Curve nothing = Curve.zero(coldestC[hours - 1], warmestC[hours - 1]);
        keep(hours - 1, nothing, nothing);
        for (int t = hours - 1; t > 0; t--) {
            double fromC = coldestC[t - 1];
            double toC = warmestC[t - 1];
            if (mayRest(t) && mayRun(t)) {
                Curve rest = resting(t, fromC, toC);
                Curve run = running(t, fromC, toC);
                Curve rested = rest.min(run, room.switchCost());
                keep(t - 1, rested, room.switchCost() == 0 ? rested : run.min(rest, room.switchCost()));
            } else {
                Curve only = mayRun(t) ? running(t, fromC, toC) : resting(t, fromC, toC);
                keep(t - 1, only, only);
            }
        }
    }

    private Curve resting(int hour, double fromC, double toC) {
        return afterRest[hour].composed(dynamics.decay(), dynamics.driftK()[hour], fromC, toC);
    }

    private Curve running(int hour, double fromC, double toC) {
        return cooling(hour).bestCost(afterRun[hour]).composed(dynamics.decay(), dynamics.driftK()[hour], fromC, toC);
    }

    @SuppressWarnings("ReferenceEquality")
    private void keep(int hour, Curve rested, Curve ran) {
        afterRest[hour] = withDiscomfort(hour, rested);
        afterRun[hour] = ran == rested ? afterRest[hour] : withDiscomfort(hour, ran);
        if (Math.max(rested.size(), ran.size()) > MOST_CORNERS) {
            lost += coarseness;
        }
    }

    private Curve withDiscomfort(int hour, Curve later) {
        Curve kept = later;
        if (later.size() > MOST_CORNERS) {
            kept = later.coarsened(coarseness);
            while (kept.size() > MOST_CORNERS) {
                coarseness *= 2;
                kept = later.coarsened(coarseness);
            }
        }
        return kept.plusDistance(dynamics.minC()[hour], dynamics.maxC()[hour], room.discomfortPerKelvinHour());
    }

    private RoomProblem.Response forwards() {
        double[] powerKw = new double[dynamics.steps()];
        double indoorC = room.initialC();
        double bound = -lost;
        long on = 0;
        for (int t = 0; t < powerKw.length; t++) {
            double freeC = dynamics.next(t, indoorC, 0);
            Cooling cooling = cooling(t);
            double coolingK = cooling.bestK(afterRun[t], freeC);
            double rest = mayRest(t) ? afterRest[t].at(freeC) : Double.POSITIVE_INFINITY;
            double run = mayRun(t) ? cooling.cost(afterRun[t], freeC, coolingK) : Double.POSITIVE_INFINITY;
            double switchToRun = t == 0 ? 0 : Schedule.isOn(on, t - 1) ? -room.switchCost() : room.switchCost();
            if (run + switchToRun < rest) {
                on |= 1L << t;
                powerKw[t] =
                        Math.max(dynamics.minKw(), Math.min(dynamics.maxKw(), coolingK / dynamics.coolingKPerKw()));
            }
            bound += t == 0 ? Math.min(rest, run) : forcedSwitch(on, t);
            indoorC = dynamics.next(t, indoorC, powerKw[t]);
        }
        return new RoomProblem.Response(dynamics.follow(room.initialC(), on, powerKw), bound);
    }

    /** A committed room's switches are the same for every schedule, so the functions leave them out. */
    private double forcedSwitch(long on, int hour) {
        boolean forced = mayRun(hour) != mayRest(hour) && Schedule.isOn(on, hour) != Schedule.isOn(on, hour - 1);
        return forced ? room.switchCost() : 0;
    }

    private Cooling cooling(int hour) {
        double kPerKw = dynamics.coolingKPerKw();
        return new Cooling(kPerKw * dynamics.minKw(), kPerKw * dynamics.maxKw(), pricePerKwh[hour] / kPerKw);
    }

    private boolean mayRun(int hour) {
        return Schedule.isOn(room.mayRun(), hour);
    }

    private boolean mayRest(int hour) {
        return Schedule.isOn(room.mayRest(), hour);
    }
}
