package org.coolflex.evaluation.fleet.core;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import org.coolflex.physics.room.Wall;

/**
 * A generated fleet as its owner would know it: telemetry for every unit, and the room for a random few.
 *
 * @param surveyed how many units are surveyed
 */
public record GeneratedFleet(ExampleFleet kind, int units, int surveyed, long seed) {
    public GeneratedFleet {
        if (units < 1 || units > Fleet.MOST_UNITS) {
            throw new InvalidInputException("units: " + units + " is out of range; give 1 to " + Fleet.MOST_UNITS);
        }
        if (surveyed < 0 || surveyed > units) {
            throw new InvalidInputException(
                    "surveyed: " + surveyed + " is out of range; give 0 to " + units + " units");
        }
    }

    /** The same units as {@link ExampleFleet#units} gives for this seed. */
    public Fleet fleet() {
        BitSet visited = new BitSet();
        IntStream.of(Samples.draw(IntStream.range(0, units).toArray(), surveyed, ~seed))
                .forEach(visited::set);
        SplittableRandom random = new SplittableRandom(seed);
        Fleet fleet = new Fleet();
        for (int unit = 0; unit < units; unit++) {
            add(fleet, kind.next("unit-" + (unit + 1), random), visited.get(unit));
        }
        return fleet;
    }

    /** Adds a unit's telemetry and, if it is surveyed, its room. */
    public static void add(Fleet fleet, FleetModel.Unit model, boolean surveyed) {
        int unit = fleet.add(model.id());
        Room room = model.room();
        fleet.set(Attribute.SETPOINT, unit, model.setpointC());
        fleet.set(Attribute.POWER, unit, model.powerKw());
        fleet.set(Attribute.INDOOR, unit, model.indoorC());
        fleet.set(Attribute.RATED, unit, room.ratedKw());
        if (model.onOff()) {
            fleet.set(Attribute.ON, unit, model.on() ? 1 : 0);
        }
        if (!surveyed) {
            return;
        }
        fleet.set(Attribute.RESISTANCE, unit, room.resistanceKPerKw());
        fleet.set(Attribute.CAPACITY, unit, room.capacityKjPerK());
        fleet.set(Attribute.EER, unit, room.eer());
        Wall wall = room.wall();
        if (wall != null) {
            fleet.set(Attribute.WALL_INNER, unit, wall.innerKPerKw());
            fleet.set(Attribute.WALL_OUTER, unit, wall.outerKPerKw());
            fleet.set(Attribute.WINDOW, unit, wall.windowKPerKw());
            fleet.set(Attribute.WALL_CAPACITY, unit, wall.capacityKjPerK());
        }
    }
}
