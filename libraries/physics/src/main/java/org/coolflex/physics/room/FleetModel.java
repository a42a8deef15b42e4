package org.coolflex.physics.room;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Every unit of a fleet, complete and by columns: entry {@code i} of each array is unit {@code i}. All values are
 * finite, so the record travels between services as JSON.
 *
 * @param version the version of the fleet's telemetry, from 1
 * @param filledInUnits how many units' resistance, capacity and efficiency are estimated rather than surveyed
 * @param walls null if no room has a wall node
 */
public record FleetModel(
        int version,
        int filledInUnits,
        List<String> unitIds,
        double[] resistanceKPerKw,
        double[] capacityKjPerK,
        double[] eer,
        double[] ratedKw,
        double[] gainKw,
        double[] solarM2,
        double[] setpointC,
        double[] deadbandK,
        double[] toleranceK,
        @Nullable Walls walls,
        Telemetry telemetry) {

    /** The wall nodes. A room without one has zeros. */
    public record Walls(double[] innerKPerKw, double[] outerKPerKw, double[] windowKPerKw, double[] capacityKjPerK) {
        @Nullable Wall of(int unit) {
            return capacityKjPerK[unit] > 0
                    ? new Wall(innerKPerKw[unit], outerKPerKw[unit], windowKPerKw[unit], capacityKjPerK[unit])
                    : null;
        }
    }

    /**
     * The units' last readings. A unit that sent none is at its setpoint and its mean power.
     *
     * @param onOff whether the unit switches on and off, rather than varying its power
     */
    public record Telemetry(double[] powerKw, double[] indoorC, boolean[] onOff, boolean[] on) {}

    /** One unit, as a row. */
    public record Unit(
            String id,
            Room room,
            double setpointC,
            double deadbandK,
            double toleranceK,
            double powerKw,
            double indoorC,
            boolean onOff,
            boolean on) {}

    /** Gathers rows into columns. */
    public static FleetModel of(int version, int filledInUnits, List<Unit> units) {
        return new FleetModel(
                version,
                filledInUnits,
                units.stream().map(Unit::id).toList(),
                column(units, unit -> unit.room.resistanceKPerKw()),
                column(units, unit -> unit.room.capacityKjPerK()),
                column(units, unit -> unit.room.eer()),
                column(units, unit -> unit.room.ratedKw()),
                column(units, unit -> unit.room.gainKw()),
                column(units, unit -> unit.room.solarM2()),
                column(units, Unit::setpointC),
                column(units, Unit::deadbandK),
                column(units, Unit::toleranceK),
                units.stream().allMatch(unit -> unit.room.wall() == null)
                        ? null
                        : new Walls(
                                wallColumn(units, Wall::innerKPerKw),
                                wallColumn(units, Wall::outerKPerKw),
                                wallColumn(units, Wall::windowKPerKw),
                                wallColumn(units, Wall::capacityKjPerK)),
                new Telemetry(
                        column(units, Unit::powerKw),
                        column(units, Unit::indoorC),
                        flags(units, Unit::onOff),
                        flags(units, Unit::on)));
    }

    public int size() {
        return unitIds.size();
    }

    public Room room(int unit) {
        return new Room(
                resistanceKPerKw[unit],
                capacityKjPerK[unit],
                eer[unit],
                ratedKw[unit],
                gainKw[unit],
                solarM2[unit],
                walls == null ? null : walls.of(unit));
    }

    /** The fleet's mean power with every setpoint moved by {@code shiftK}; at zero, its baseline. */
    public double meanPowerKw(double shiftK, double outdoorC, double irradianceWPerM2) {
        double sumKw = 0;
        for (int unit = 0; unit < size(); unit++) {
            sumKw += room(unit).meanPowerKw(setpointC[unit] + shiftK, outdoorC, irradianceWPerM2);
        }
        return sumKw;
    }

    private static double[] column(List<Unit> units, ToDoubleFunction<Unit> value) {
        return units.stream().mapToDouble(value).toArray();
    }

    private static double[] wallColumn(List<Unit> units, ToDoubleFunction<Wall> value) {
        return column(units, unit -> {
            Wall wall = unit.room.wall();
            return wall == null ? 0 : value.applyAsDouble(wall);
        });
    }

    private static boolean[] flags(List<Unit> units, Predicate<Unit> test) {
        boolean[] flags = new boolean[units.size()];
        for (int unit = 0; unit < flags.length; unit++) {
            flags[unit] = test.test(units.get(unit));
        }
        return flags;
    }
}
