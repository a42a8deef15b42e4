package org.coolflex.thermal.district.core;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/**
 * The ground that belongs to a block: all that lies within a margin of its footprints.
 *
 * <p>Building that shape would take most of an upload's time, and only its area is needed. So each ring is traced at
 * the margin's distance, around outer corners and back through inner ones. That path goes once around the footprint,
 * a rectangle on each wall and a sector on each outer corner, which together are the grown footprint.
 */
final class Sites {
    private static final double ARC_STEP = Math.PI / 48;
    private static final double LINES_IN_MARGIN = 25;
    private static final double CLOSEST_LINES_M = 0.25;

    private Sites() {}

    static double areaM2(List<Geometry> outlines, double marginM) {
        EnclosedArea site = new EnclosedArea(Math.max(CLOSEST_LINES_M, marginM / LINES_IN_MARGIN));
        for (Geometry outline : outlines) {
            // In normal form, every ring has the building on its right.
            Geometry rings = outline.norm().getBoundary();
            for (int i = 0; i < rings.getNumGeometries(); i++) {
                trace(
                        CoordinateArrays.removeRepeatedPoints(
                                rings.getGeometryN(i).getCoordinates()),
                        marginM,
                        site);
            }
        }
        return site.areaM2();
    }

    private static void trace(Coordinate[] ring, double marginM, EnclosedArea site) {
        Vector2D before = outward(ring[ring.length - 2], ring[0], marginM);
        site.moveTo(before.translate(ring[0]));
        for (int i = 0; i < ring.length - 1; i++) {
            Vector2D after = outward(ring[i], ring[i + 1], marginM);
            double turn = after.angleTo(before);
            if (turn < 0) {
                site.lineTo(ring[i]);
            }
            for (double angle = ARC_STEP; angle < turn; angle += ARC_STEP) {
                site.lineTo(before.rotate(-angle).translate(ring[i]));
            }
            site.lineTo(after.translate(ring[i]));
            site.lineTo(after.translate(ring[i + 1]));
            before = after;
        }
    }

    private static Vector2D outward(Coordinate from, Coordinate to, double marginM) {
        return new Vector2D(from, to).normalize().rotateByQuarterCircle(1).multiply(marginM);
    }
}
