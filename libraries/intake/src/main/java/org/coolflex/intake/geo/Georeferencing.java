package org.coolflex.intake.geo;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Works out where on Earth a file's shapes are, and refuses coordinates that cannot be those of one district. */
final class Georeferencing {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double WIDEST_BUILDING_M = 5000;

    /** In degrees this is kilometres, and in metres or feet a few centimetres: no building is near it. */
    private static final double DEGREES_OR_METRES = 0.1;

    private static final Envelope EARTH = new Envelope(-180.1, 360, -90, 90);
    private static final Envelope EARTH_SWAPPED = new Envelope(-90, 90, -180, 180);
    private static final String DECLARE_CRS =
            "if these are metres or feet, name their coordinate system (CRS) in the file or as crs=EPSG:32651, say";

    private Georeferencing() {}

    /** Moves the shapes, in place, to metres on a plane about their middle, and returns that plane. */
    static LocalPlane localise(List<Shape> shapes, Crs crs, Warnings warnings) {
        if (crs.inDegrees()) {
            requireDegrees(shapes, warnings);
        } else {
            requireLengths(shapes, crs, warnings);
        }
        for (Shape shape : shapes) {
            LocalPlane.moved(shape.geometry(), crs::moveToWgs84);
            requireBuildingSize(shape, crs);
        }
        Coordinate middle = middle(shapes);
        shapes.forEach(shape -> requireNear(shape, middle));
        LocalPlane plane = new LocalPlane(middle.x, middle.y);
        shapes.forEach(shape -> plane.moveToMetres(shape.geometry()));
        return plane;
    }

    private static void requireDegrees(List<Shape> shapes, Warnings warnings) {
        Shape outside = shapes.stream()
                .filter(shape -> !EARTH.covers(bounds(shape)))
                .findFirst()
                .orElse(null);
        if (outside == null) {
            return;
        }
        if (!shapes.stream().allMatch(shape -> EARTH_SWAPPED.covers(bounds(shape)))) {
            Envelope at = bounds(outside);
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s: coordinates near (%.2f, %.2f) are not longitude and latitude in degrees; %s",
                    outside.place(),
                    at.getMaxX(),
                    at.getMaxY(),
                    DECLARE_CRS));
        }
        warnings.add("Latitude came before longitude, so the axes were swapped");
        for (Shape shape : shapes) {
            LocalPlane.moved(shape.geometry(), point -> point.setCoordinate(new Coordinate(point.y, point.x)));
        }
    }

    private static void requireLengths(List<Shape> shapes, Crs crs, Warnings warnings) {
        if (shapes.stream().allMatch(shape -> bounds(shape).getHeight() < DEGREES_OR_METRES)) {
            throw new InvalidInputException(shapes.get(0).place() + ": the coordinates look like degrees, but "
                    + crs.name() + " is a projected system; give crs=EPSG:4326");
        }
        warnings.add("Coordinates were converted from the projected system " + crs.name());
        if (!crs.inMetres()) {
            warnings.add(crs.name() + " is not in metres, but heights with no unit were read as metres; if they are"
                    + " feet, name the property height_ft");
        }
    }

    private static void requireBuildingSize(Shape shape, Crs crs) {
        Coordinate[] points = shape.geometry().getCoordinates();
        for (Coordinate point : points) {
            double distanceM = roughDistanceM(points[0], point);
            if (Double.isNaN(distanceM) || Math.abs(point.y) > 90) {
                throw new InvalidInputException(shape.place() + ": the coordinates are not a place in " + crs.name()
                        + "; correct them, or name the right coordinate system with crs=");
            }
            if (distanceM > WIDEST_BUILDING_M) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "%s: read as %s, the footprint is %,.0f km across or more; remove it if it is no building, or %s",
                        shape.place(),
                        crs.inDegrees() ? "degrees" : crs.name(),
                        distanceM / 1000,
                        DECLARE_CRS));
            }
        }
    }

    private static void requireNear(Shape shape, Coordinate middle) {
        Coordinate point = shape.geometry().getCoordinate();
        double distanceM = roughDistanceM(middle, point);
        if (distanceM > LocalPlane.RADIUS_M) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s: longitude %.4f, latitude %.4f is over %.0f km from the district's middle at %.2f, %.2f;"
                            + " correct its coordinates, or upload it as another district",
                    shape.place(),
                    point.x,
                    point.y,
                    LocalPlane.RADIUS_M / 1000,
                    middle.x,
                    middle.y));
        }
    }

    /** Medians, which a misplaced building does not move. Either side of the antimeridian serves as well. */
    private static Coordinate middle(List<Shape> shapes) {
        return new Coordinate(median(shapes, point -> point.x), median(shapes, point -> point.y));
    }

    private static double median(List<Shape> shapes, ToDoubleFunction<Coordinate> axis) {
        return shapes.stream()
                .mapToDouble(shape -> axis.applyAsDouble(shape.geometry().getCoordinate()))
                .sorted()
                .toArray()[(shapes.size() - 1) / 2];
    }

    private static double roughDistanceM(Coordinate from, Coordinate to) {
        double east = Math.IEEEremainder(to.x - from.x, 360) * Math.cos(Math.toRadians(from.y));
        return METRES_PER_DEGREE * Math.hypot(east, to.y - from.y);
    }

    private static Envelope bounds(Shape shape) {
        return shape.geometry().getEnvelopeInternal();
    }
}
