package org.coolflex.evaluation.capacity.core;

import java.util.Arrays;
import org.coolflex.evaluation.fleet.core.Attribute;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.Ratings;
import org.coolflex.evaluation.fleet.core.Survey;
import org.coolflex.physics.room.Room;

/** What one unit can give: exactly if it is surveyed, and otherwise the bound and the clues that telemetry offers. */
final class UnitCapacity {
    private final Fleet fleet;
    private final Ratings ratings;
    private final Regulation regulation;
    private final double[] minutes;

    UnitCapacity(Fleet fleet, Regulation regulation) {
        this.fleet = fleet;
        this.ratings = new Ratings(fleet);
        this.regulation = regulation;
        this.minutes = regulation.curveMinutes();
    }

    /** A surveyed unit's capacity for each duration of the curve. */
    double[] exactKw(int unit) {
        Room room = fleet.room(unit, ratings.kw(unit));
        double powerKw = meanPowerKw(unit, room);
        double indoorC = fleet.indoorC(unit);
        double limitC = indoorC - regulation.direction().sign() * headroomK(unit);
        double outdoorC = regulation.outdoorC();
        double sun = regulation.irradianceWPerM2();
        double[] capacityKw = new double[minutes.length];
        Arrays.setAll(
                capacityKw,
                i -> regulation.reduces()
                        ? room.reductionKw(powerKw, indoorC, limitC, outdoorC, sun, 60 * minutes[i])
                        : room.increaseKw(powerKw, indoorC, limitC, outdoorC, sun, 60 * minutes[i]));
        return capacityKw;
    }

    /** The most that the unit could give, whatever its room is like. */
    double ceilingKw(int unit) {
        if (!fleet.isMetered(unit)) {
            return ratings.kw(unit);
        }
        // In other weather the power lies between the reading, if all the heat is gain, and the scaled reading.
        double readingKw = fleet.get(Attribute.POWER, unit);
        return regulation.reduces()
                ? Math.max(readingKw, scaledPowerKw(unit))
                : Math.max(0, ratings.kw(unit) - Math.min(readingKw, scaledPowerKw(unit)));
    }

    /** The unit's coordinates in the mixture: the paper's, and one that sets apart units without a usable reading. */
    double[] place(int unit) {
        return new double[] {sizeKw(unit), fleet.indoorC(unit), headroomK(unit), fleet.isRunning(unit) ? 1 : 0};
    }

    /**
     * {@code P, headroom, P·headroom/(Tout − T)}, then terms that are constant, and so dropped, unless some units have
     * gains, have no usable reading, or are asked to increase.
     */
    double[] regressors(int unit) {
        boolean running = fleet.isRunning(unit);
        double powerKw = running ? scaledPowerKw(unit) : 0;
        double headroomK = headroomK(unit);
        return new double[] {
            powerKw,
            headroomK,
            powerKw * headroomK / Survey.liftK(regulation.outdoorC(), fleet.indoorC(unit)),
            fleet.gainKw(unit) + fleet.solarM2(unit) * regulation.irradianceWPerM2() / 1000,
            running ? 0 : 1,
            running ? 0 : regulation.outdoorC() - fleet.setpointC(unit),
            running && regulation.reduces() ? 0 : knownRatingKw(unit)
        };
    }

    /** The power of a unit that is running, and the rating of any other. */
    double sizeKw(int unit) {
        return fleet.isRunning(unit) ? scaledPowerKw(unit) : knownRatingKw(unit);
    }

    /** How far the room may still move in the regulation's direction; negative if it is past its limit. */
    double headroomK(int unit) {
        Double allowedK = regulation.allowedK();
        double reachK = allowedK == null ? fleet.toleranceK(unit) : fleet.deadbandK(unit) / 2 + allowedK;
        double aboveK = fleet.indoorC(unit) - fleet.setpointC(unit);
        return reachK + regulation.direction().sign() * aboveK;
    }

    /** An on/off unit counts with its duty-cycle mean, since one that is off now will restart. */
    private double meanPowerKw(int unit, Room room) {
        if (!fleet.isMetered(unit)) {
            return room.meanPowerKw(fleet.setpointC(unit), regulation.outdoorC(), regulation.irradianceWPerM2());
        }
        double readingKw = fleet.get(Attribute.POWER, unit);
        double changeKw =
                (regulation.outdoorC() - regulation.telemetryOutdoorC()) / (room.resistanceKPerKw() * room.eer());
        return readingKw == 0 ? 0 : attainableKw(unit, readingKw + changeKw);
    }

    /** The reading, in proportion to the difference between outdoors and indoors on the day that is asked about. */
    private double scaledPowerKw(int unit) {
        double changeK = regulation.outdoorC() - regulation.telemetryOutdoorC();
        double liftK = Survey.liftK(regulation.telemetryOutdoorC(), fleet.indoorC(unit));
        return attainableKw(unit, fleet.get(Attribute.POWER, unit) * (1 + changeK / liftK));
    }

    /** A reading above the rating stands, since the meter shows that the unit can draw it. */
    private double attainableKw(int unit, double powerKw) {
        return Math.max(0, Math.min(powerKw, Math.max(ratings.kw(unit), fleet.get(Attribute.POWER, unit))));
    }

    private double knownRatingKw(int unit) {
        return Double.isFinite(ratings.kw(unit)) ? ratings.kw(unit) : 0;
    }
}
