package org.coolflex.intake.geo;

import java.util.Arrays;
import java.util.Optional;
import org.coolflex.intake.Warnings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Makes a valid outline of whatever was drawn, and says what was odd about it. */
final class Outlines {
    /** Below this a shape is a line that rounding has given some width. */
    private static final double LEAST_AREA_M2 = 0.05;

    private static final double SLIVER_AREA_M2 = 4;
    private static final double SLIVER_WIDTH_M = 0.5;

    private Outlines() {}

    /** The geometry's polygons as one, which is empty if there are none. */
    static Geometry polygonsOf(Geometry geometry) {
        Polygon[] parts = Arrays.stream(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(geometry)))
                .filter(part -> !part.isEmpty())
                .toArray(Polygon[]::new);
        return parts.length == 1 ? parts[0] : geometry.getFactory().createMultiPolygon(parts);
    }

    /** Takes a shape in metres. Returns nothing if it encloses no ground. */
    static Optional<Geometry> repaired(Shape shape, Warnings warnings) {
        boolean valid = shape.geometry().isValid();
        Geometry outline = valid ? shape.geometry() : polygonsOf(GeometryFixer.fix(shape.geometry()));
        double areaM2 = outline.getArea();
        if (areaM2 < LEAST_AREA_M2) {
            warnings.add("Footprints with no area were left out", shape.place());
            return Optional.empty();
        }
        if (!valid) {
            warnings.add("Self-intersecting or otherwise invalid polygons were repaired", shape.place());
        }
        if (shape.geometry().getNumGeometries() > 1) {
            warnings.add("The parts of a MultiPolygon count as one building", shape.place());
        }
        if (outline.getBoundary().getNumGeometries() > outline.getNumGeometries()) {
            warnings.add("Holes count as courtyards: no floor, but walls around them", shape.place());
        }
        if (areaM2 < SLIVER_AREA_M2 || 2 * areaM2 / outline.getLength() < SLIVER_WIDTH_M) {
            warnings.add("Slivers, under 4 m² or thinner than 0.5 m, were kept", shape.place());
        }
        return Optional.of(outline);
    }
}
