package org.coolflex.physics.room;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coolflex.physics.room.FleetModel.Unit;

/** Generated fleets. The same seed gives the same units, and a smaller fleet is the start of a larger one. */
public enum ExampleFleet {
    /**
     * Variable-speed units in three kinds of light room at 37 °C, in place of the private data of Hui and others. They
     * suit capacity estimates, but warm too fast for on/off control.
     */
    VARIABLE_SPEED(37),
    /** The on/off units with wall nodes of Ding and others, at 34 °C, spread evenly over their cycles. */
    ON_OFF(34),
    /** The same, with most rooms near the warm end of their deadband, as after an earlier reduction. */
    ON_OFF_SKEWED(34);

    private static final double DEADBAND_K = 1;
    private static final double TOLERANCE_K = 2;
    private static final double KJ_PER_KWH = 3600;

    private final double outdoorC;

    ExampleFleet(double outdoorC) {
        this.outdoorC = outdoorC;
    }

    /** The outdoor temperature at which the telemetry is generated. */
    public double outdoorC() {
        return outdoorC;
    }

    /** The units, with every parameter known. */
    public List<Unit> units(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> next("unit-" + number, random))
                .toList();
    }

    public FleetModel model(int count, long seed) {
        return FleetModel.of(1, 0, units(count, seed));
    }

    /** Draws one unit, for a caller that streams them. */
    public Unit next(String id, SplittableRandom random) {
        return this == VARIABLE_SPEED ? variableSpeed(id, random) : onOff(id, random);
    }

    private Unit variableSpeed(String id, SplittableRandom random) {
        double draw = random.nextDouble();
        Home home = draw < 0.45 ? Home.INSULATED : draw < 0.8 ? Home.SMALL : Home.LARGE;
        Room room = new Room(
                random.nextDouble(home.leastKPerKw, home.mostKPerKw),
                random.nextDouble(home.leastKjPerK, home.mostKjPerK),
                random.nextDouble(2.6, 3.6),
                home.ratedKw,
                0,
                0,
                null);
        double setpointC = random.nextDouble(home.coolestC, home.warmestC);
        double indoorC = random.nextGaussian(setpointC, 0.3);
        double powerKw = room.meanPowerKw(indoorC, outdoorC, 0) * random.nextGaussian(1, 0.03);
        return new Unit(id, room, setpointC, DEADBAND_K, TOLERANCE_K, powerKw, indoorC, false, true);
    }

    private Unit onOff(String id, SplittableRandom random) {
        Wall wall = new Wall(
                random.nextDouble(12.5, 13),
                random.nextDouble(12.5, 13),
                random.nextDouble(13.5, 14),
                random.nextDouble(2.5, 2.7) * KJ_PER_KWH);
        double eer = random.nextDouble(2.5, 2.7);
        double ratedKw = random.nextDouble(3, 4) / eer;
        Room room = new Room(wall.resistanceKPerKw(), random.nextDouble(0.7, 1) * KJ_PER_KWH, eer, ratedKw, 0, 0, wall);
        double setpointC = random.nextDouble(25, 27);
        double place = random.nextDouble();
        // The square root has a triangular density: three rooms in four are in the warmer half.
        double indoorC = setpointC + DEADBAND_K * ((this == ON_OFF_SKEWED ? Math.sqrt(place) : place) - 0.5);
        boolean on = random.nextDouble() < room.meanPowerKw(setpointC, outdoorC, 0) / ratedKw;
        return new Unit(id, room, setpointC, DEADBAND_K, TOLERANCE_K, on ? ratedKw : 0, indoorC, true, on);
    }

    /** Each kind is rated a little above the largest steady power that it can need. */
    private record Home(
            double leastKPerKw,
            double mostKPerKw,
            double leastKjPerK,
            double mostKjPerK,
            double coolestC,
            double warmestC,
            double ratedKw) {
        static final Home INSULATED = new Home(2.6, 4.0, 150, 330, 23, 27, 2.5);
        static final Home SMALL = new Home(1.9, 3.2, 110, 230, 20, 26, 4);
        static final Home LARGE = new Home(0.85, 1.4, 350, 700, 18, 24, 10);
    }
}
