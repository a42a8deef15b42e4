package org.coolflex.intake.geo;

import org.locationtech.jts.geom.Geometry;

/**
 * One building of a footprint file.
 *
 * @param id unique in the file
 * @param place "feature 14" or "row 14", for messages
 * @param outline a valid polygon or multipolygon, in metres on the file's {@link LocalPlane}
 * @param details whatever else the caller read from its attributes
 */
public record Footprint<T>(String id, String place, Geometry outline, Height height, T details) {
    public double floorAreaM2() {
        return outline.getArea() * height.floors();
    }
}
