package org.coolflex.allocation.control.core.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.allocation.control.core.Schedule;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import org.coolflex.physics.room.RoomStep;
import org.coolflex.physics.room.Wall;

/**
 * The simulated fleet: every room's air and wall, advanced exactly. A unit that takes commands has no protection of
 * its own, so that a controller's fault shows.
 */
public final class Plant {
    private final FleetModel fleet;
    private final Rules rules;
    private final Schedule schedule;
    private final Room[] rooms;
    private final RoomStep[] steps;
    private final double[] airC;
    private final double[] wallC;
    private final boolean[] on;
    private final boolean[] ignoring;
    private final int[] lockedUntilSeconds;
    private final double[] ageSeconds;
    private double powerKw;

    public Plant(Mandate mandate, Scenario scenario) {
        fleet = mandate.fleet();
        rules = mandate.rules();
        schedule = mandate.schedule();
        int size = fleet.size();
        rooms = new Room[size];
        steps = new RoomStep[size];
        airC = new double[size];
        wallC = new double[size];
        on = new boolean[size];
        ignoring = new boolean[size];
        lockedUntilSeconds = new int[size];
        ageSeconds = new double[size];
        // Split, so that the draws are unrelated to those of a fleet that was generated from the same seed.
        SplittableRandom random = new SplittableRandom(scenario.seed()).split();
        long toIgnore = Math.round(scenario.ignoringShare() * size);
        for (int unit = 0; unit < size; unit++) {
            rooms[unit] = perturbed(
                    fleet.room(unit),
                    () -> (1 + scenario.modelBias()) * (1 + scenario.modelError() * (random.nextBoolean() ? 1 : -1)));
            steps[unit] = rooms[unit].step(rules.stepSeconds());
            begin(unit, scenario.start(), random.nextDouble(), random.nextDouble());
            ignoring[unit] = random.nextDouble() * (size - unit) < toIgnore;
            toIgnore -= ignoring[unit] ? 1 : 0;
        }
    }

    /** Every unit's present state, and the fleet's meter. The arrays change with the next step. */
    public Readings readings() {
        return new Readings(ageSeconds, airC, on, powerKw);
    }

    /** Switches the commanded units that obey, and runs one step. Returns the units that changed state. */
    public int[] advance(int step, int[] commanded) {
        double outdoorC = schedule.outdoorC()[step];
        double irradiance = schedule.irradianceWPerM2()[step];
        BitSet changed = new BitSet();
        Arrays.stream(commanded).filter(unit -> !ignoring[unit]).forEach(changed::set);
        powerKw = 0;
        for (int unit = 0; unit < rooms.length; unit++) {
            if (ignoring[unit] && thermostatTrips(unit, step)) {
                changed.set(unit);
                lockedUntilSeconds[unit] = step * rules.stepSeconds() + rules.lockoutSeconds();
            }
            on[unit] ^= changed.get(unit);
            double settledC = rooms[unit].settledC(powerKw(unit), outdoorC, irradiance);
            double nextAirC = steps[unit].airC(airC[unit], wallC[unit], settledC, outdoorC);
            wallC[unit] = steps[unit].wallC(airC[unit], wallC[unit], settledC, outdoorC);
            airC[unit] = nextAirC;
            powerKw += powerKw(unit);
        }
        return changed.stream().toArray();
    }

    /** A real thermostat trips at its edge; in steps, that is just before the one that would cross it. */
    private boolean thermostatTrips(int unit, int step) {
        double outdoorC = schedule.outdoorC()[step];
        double settledC = rooms[unit].settledC(powerKw(unit), outdoorC, schedule.irradianceWPerM2()[step]);
        double aboveK = steps[unit].airC(airC[unit], wallC[unit], settledC, outdoorC) - fleet.setpointC()[unit];
        return (on[unit] ? -aboveK : aboveK) > fleet.deadbandK()[unit] / 2
                && step * rules.stepSeconds() >= lockedUntilSeconds[unit];
    }

    private void begin(int unit, Scenario.Start start, double place, double chance) {
        FleetModel.Telemetry last = fleet.telemetry();
        double setpointC = fleet.setpointC()[unit];
        double outdoorC = schedule.outdoorC()[0];
        boolean asReported = start == Scenario.Start.TELEMETRY;
        // The square root of a uniform draw has a triangular density.
        double position = start == Scenario.Start.SKEWED ? Math.sqrt(place) : place;
        airC[unit] = asReported && (last.onOff()[unit] || last.indoorC()[unit] != setpointC)
                ? last.indoorC()[unit]
                : setpointC + fleet.deadbandK()[unit] * (position - 0.5);
        wallC[unit] = rooms[unit].settledWallC(airC[unit], outdoorC);
        double meanKw = rooms[unit].meanPowerKw(setpointC, outdoorC, schedule.irradianceWPerM2()[0]);
        on[unit] = (asReported && last.onOff()[unit]) ? last.on()[unit] : chance * rooms[unit].ratedKw() < meanKw;
        powerKw += powerKw(unit);
    }

    private double powerKw(int unit) {
        return on[unit] ? rooms[unit].ratedKw() : 0;
    }

    private static Room perturbed(Room room, DoubleSupplier factor) {
        double resistance = factor.getAsDouble();
        double capacity = factor.getAsDouble();
        Wall wall = room.wall();
        return new Room(
                room.resistanceKPerKw() * resistance,
                room.capacityKjPerK() * capacity,
                room.eer() * factor.getAsDouble(),
                room.ratedKw() * factor.getAsDouble(),
                room.gainKw(),
                room.solarM2(),
                wall == null
                        ? null
                        : new Wall(
                                wall.innerKPerKw() * resistance,
                                wall.outerKPerKw() * resistance,
                                wall.windowKPerKw() * resistance,
                                wall.capacityKjPerK() * capacity));
    }
}
