package org.coolflex.thermal.example;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.coolflex.physics.district.Parameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A kind of generated block, with the ranges that its buildings are drawn from. */
@SuppressWarnings("ImmutableEnumChecker") // Range is a record of two numbers.
enum Quarter {
    TOWERS(42, new Range(22, 36), new Range(10, 28), new Range(3.2, 4), new Range(12, 25), new Range(3.6, 5)),
    FLATS(32, new Range(13, 25), new Range(4, 9), new Range(2.8, 3.2), new Range(7, 14), new Range(3, 4.2)),
    HOUSES(30, new Range(8, 16), new Range(1, 3), new Range(2.8, 3.2), new Range(4, 10), new Range(2.7, 3.8));

    private static final Range U_VALUE = new Range(0.8, 2.2);
    private static final Range INDOOR_MASS = new Range(7, 14);
    private static final double L_SHAPED_SHARE = 0.3;

    private final double lotM;
    private final Range sideM;
    private final Range floors;
    private final Range floorHeightM;
    private final Range gainWPerM2;
    private final Range cop;

    /** One building, drawn about the middle of its lot. */
    record Design(Polygon outline, int floors, double heightM, Map<Parameter, Double> parameters) {}

    private record Range(double low, double high) {
        double draw(Random random) {
            return low + (high - low) * random.nextDouble();
        }
    }

    Quarter(double lotM, Range sideM, Range floors, Range floorHeightM, Range gainWPerM2, Range cop) {
        this.lotM = lotM;
        this.sideM = sideM;
        this.floors = floors;
        this.floorHeightM = floorHeightM;
        this.gainWPerM2 = gainWPerM2;
        this.cop = cop;
    }

    double lotM() {
        return lotM;
    }

    Design design(Random random) {
        Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
        parameters.put(Parameter.COP, cop.draw(random));
        parameters.put(Parameter.U_VALUE, U_VALUE.draw(random));
        parameters.put(Parameter.INTERNAL_GAIN, gainWPerM2.draw(random));
        parameters.put(Parameter.INDOOR_MASS, INDOOR_MASS.draw(random));
        int floorCount = (int) Math.round(floors.draw(random));
        return new Design(outline(random), floorCount, floorCount * floorHeightM.draw(random), parameters);
    }

    private Polygon outline(Random random) {
        double x = sideM.draw(random) / 2;
        double y = sideM.draw(random) / 2;
        double[] corners = random.nextDouble() < L_SHAPED_SHARE
                ? new double[] {-x, -y, x, -y, x, 0, 0, 0, 0, y, -x, y, -x, -y}
                : new double[] {-x, -y, x, -y, x, y, -x, y, -x, -y};
        Coordinate[] ring = new Coordinate[corners.length / 2];
        Arrays.setAll(ring, i -> new Coordinate(corners[2 * i], corners[2 * i + 1]));
        return new GeometryFactory().createPolygon(ring);
    }
}
