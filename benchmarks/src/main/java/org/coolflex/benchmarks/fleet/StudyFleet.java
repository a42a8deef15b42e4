package org.coolflex.benchmarks.fleet;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.Attribute;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.GeneratedFleet;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;

/** The generated fleets and surveys on which capacity estimates are judged. None has ratings to learn from. */
enum StudyFleet {
    /** The three kinds of room, surveyed at random. */
    THREE_KINDS,
    /** One skewed population: R, C and eer are log-normal. */
    LOG_NORMAL,
    /** The three kinds, with a fifth of the units drawing nothing in rooms that have warmed. */
    FIFTH_SWITCHED_OFF,
    /** Units that draw over 3 kW are four times as likely to be surveyed: a bias that telemetry shows. */
    SURVEY_FAVOURS_HIGH_POWER,
    /** Rooms whose R·C is over 600 s are four times as likely to be surveyed: a bias that it mostly hides. */
    SURVEY_FAVOURS_HEAVY_ROOMS;

    static final double OUTDOOR_C = ExampleFleet.VARIABLE_SPEED.outdoorC();

    List<FleetModel.Unit> units(int count, SplittableRandom random) {
        return IntStream.range(0, count).mapToObj(i -> draw(random)).toList();
    }

    /** The fleet as its owner knows it, with one unit in a hundred surveyed on average. */
    Fleet surveyed(List<FleetModel.Unit> units, SplittableRandom random) {
        double chance = 0.01 / units.stream().mapToDouble(this::odds).average().orElseThrow();
        Fleet fleet = new Fleet();
        for (FleetModel.Unit unit : units) {
            GeneratedFleet.add(fleet, unit, random.nextDouble() < chance * odds(unit));
            fleet.set(Attribute.RATED, fleet.size() - 1, Double.NaN);
        }
        return fleet;
    }

    private double odds(FleetModel.Unit unit) {
        boolean heavy = unit.room().resistanceKPerKw() * unit.room().capacityKjPerK() > 600;
        return (this == SURVEY_FAVOURS_HIGH_POWER && unit.powerKw() > 3)
                        || (this == SURVEY_FAVOURS_HEAVY_ROOMS && heavy)
                ? 4
                : 1;
    }

    private FleetModel.Unit draw(SplittableRandom random) {
        FleetModel.Unit unit = ExampleFleet.VARIABLE_SPEED.next("", random);
        if (this == LOG_NORMAL) {
            Room room = new Room(
                    logNormal(2.5, 0.45, random),
                    logNormal(250, 0.5, random),
                    logNormal(3.1, 0.1, random),
                    500,
                    0,
                    0,
                    null);
            double powerKw = room.meanPowerKw(unit.indoorC(), OUTDOOR_C, 0) * random.nextGaussian(1, 0.03);
            return changed(unit, room, powerKw, unit.indoorC());
        }
        return this == FIFTH_SWITCHED_OFF && random.nextDouble() < 0.2
                ? changed(unit, unit.room(), 0, random.nextDouble(unit.setpointC(), OUTDOOR_C))
                : unit;
    }

    private static double logNormal(double median, double sigma, SplittableRandom random) {
        return median * Math.exp(random.nextGaussian(0, sigma));
    }

    private static FleetModel.Unit changed(FleetModel.Unit unit, Room room, double powerKw, double indoorC) {
        return new FleetModel.Unit(
                unit.id(),
                room,
                unit.setpointC(),
                unit.deadbandK(),
                unit.toleranceK(),
                powerKw,
                indoorC,
                false,
                powerKw > 0);
    }
}
