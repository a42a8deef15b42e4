package org.coolflex.intake.geo;

import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Metres east and north of a district's middle, by Lambert's azimuthal projection of the WGS 84 ellipsoid. Areas are
 * true everywhere, and lengths to 0.1% within {@link #RADIUS_M}. The antimeridian is no edge of it.
 */
public final class LocalPlane {
    static final double RADIUS_M = 500_000;

    private final Projection projection;

    public LocalPlane(double longitude, double latitude) {
        String definition =
                String.format(Locale.ROOT, "+proj=laea +datum=WGS84 +lon_0=%.4f +lat_0=%.4f", longitude, latitude);
        projection = new CRSFactory().createFromParameters("local", definition).getProjection();
    }

    /** Changes a geometry in longitude and latitude to metres, in place. */
    void moveToMetres(Geometry degrees) {
        moved(degrees, point -> {
            ProjCoordinate metres = projection.project(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
            point.x = metres.x;
            point.y = metres.y;
        });
    }

    /** Returns a copy in longitude and latitude. One that lies on the antimeridian stays whole, and passes ±180°. */
    public Geometry toDegrees(Geometry metres) {
        double side = degreesOf(metres.getCoordinate()).x;
        return moved(metres.copy(), point -> {
            ProjCoordinate degrees = degreesOf(point);
            point.x = degrees.x + 360 * Math.rint((side - degrees.x) / 360);
            point.y = degrees.y;
        });
    }

    private ProjCoordinate degreesOf(Coordinate metres) {
        return projection.inverseProject(new ProjCoordinate(metres.x, metres.y), new ProjCoordinate());
    }

    /** Changes every point of the geometry in place. */
    static Geometry moved(Geometry geometry, Consumer<Coordinate> move) {
        geometry.apply((CoordinateFilter) move::accept);
        geometry.geometryChanged();
        return geometry;
    }
}
