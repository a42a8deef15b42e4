package org.coolflex.evaluation.potential.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;

/**
 * A fleet's steady mean power in one hour: equations 11 to 13 and 24 to 26 of Ding and others, with each unit held
 * between zero and its rating.
 *
 * @param baselineKw at the setpoints
 * @param baselineLowKw a bound below the thermostats' duty-cycle mean: every room at the warm end of its deadband
 * @param baselineHighKw the bound above: every room at the cool end
 * @param minKw with every setpoint raised as far as comfort allows
 * @param maxKw with every setpoint lowered as far
 */
public record PowerRange(double baselineKw, double baselineLowKw, double baselineHighKw, double minKw, double maxKw) {
    /** An hour's weather, and how far setpoints may move in it. */
    public record Hour(double outdoorC, double irradianceWPerM2, double shiftK) {}

    public static List<PowerRange> of(FleetModel fleet, List<Hour> hours, DoubleConsumer progress) {
        List<PowerRange> ranges = new ArrayList<>();
        for (Hour hour : hours) {
            ranges.add(of(fleet, hour));
            progress.accept((double) ranges.size() / hours.size());
        }
        return ranges;
    }

    public double reductionKw() {
        return baselineKw - minKw;
    }

    public double increaseKw() {
        return maxKw - baselineKw;
    }

    private static PowerRange of(FleetModel fleet, Hour hour) {
        double baselineKw = 0;
        double lowKw = 0;
        double highKw = 0;
        double minKw = 0;
        double maxKw = 0;
        for (int unit = 0; unit < fleet.size(); unit++) {
            Room room = fleet.room(unit);
            double setpointC = fleet.setpointC()[unit];
            double swingK = fleet.deadbandK()[unit] / 2;
            baselineKw += holdingKw(room, setpointC, hour);
            lowKw += holdingKw(room, setpointC + swingK, hour);
            highKw += holdingKw(room, setpointC - swingK, hour);
            minKw += holdingKw(room, setpointC + hour.shiftK, hour);
            maxKw += holdingKw(room, setpointC - hour.shiftK, hour);
        }
        return new PowerRange(baselineKw, lowKw, highKw, minKw, maxKw);
    }

    private static double holdingKw(Room room, double indoorC, Hour hour) {
        return room.meanPowerKw(indoorC, hour.outdoorC, hour.irradianceWPerM2);
    }
}
