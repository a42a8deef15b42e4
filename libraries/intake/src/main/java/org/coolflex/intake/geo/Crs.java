package org.coolflex.intake.geo;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate reference system that a file or a user names. The first axis points east, as GIS programs write it. */
final class Crs {
    /** EPSG:2263, 2263, urn:ogc:def:crs:EPSG::2263, and the addresses .../EPSG/0/2263 and .../epsg.xml#2263. */
    private static final Pattern CODE = Pattern.compile("(?:.*(?:EPSG|ESRI)(?:.*\\D)?)?(\\d{4,6})");

    private static final Pattern WGS84_NAME = Pattern.compile(".*(CRS:?84H?|WGS ?84)");
    private static final String WGS84 = "EPSG:4326";
    private static final Map<String, String> SYNONYMS = Map.of(
            "4979", WGS84, "900913", "EPSG:3857", "102100", "EPSG:3857", "102113", "EPSG:3857", "3785", "EPSG:3857");

    /** Esri numbers its own systems from here, and files often credit them to EPSG. */
    private static final int FIRST_ESRI_CODE = 37_000;

    private final CoordinateReferenceSystem system;
    private final CoordinateTransform toWgs84;

    private Crs(String name) {
        CRSFactory factory = new CRSFactory();
        system = factory.createFromName(name);
        toWgs84 = new CoordinateTransformFactory().createTransform(system, factory.createFromName(WGS84));
    }

    static Crs wgs84() {
        return new Crs(WGS84);
    }

    static Crs named(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        if (WGS84_NAME.matcher(name).matches()) {
            return wgs84();
        }
        String unknown = "crs: \"" + text + "\" is not a coordinate system that Coolflex knows; give an EPSG code such"
                + " as EPSG:32651, or export the file in longitude and latitude (EPSG:4326)";
        Matcher parts = CODE.matcher(name);
        if (!parts.matches()) {
            throw new InvalidInputException(unknown);
        }
        String code = parts.group(1);
        String authority = Integer.parseInt(code) < FIRST_ESRI_CODE ? "EPSG:" : "ESRI:";
        try {
            return new Crs(SYNONYMS.getOrDefault(code, authority + code));
        } catch (Proj4jException e) {
            throw new InvalidInputException(unknown, e);
        }
    }

    String name() {
        return system.getName();
    }

    boolean inDegrees() {
        return system.isGeographic();
    }

    boolean inMetres() {
        return system.getProjection().getFromMetres() == 1;
    }

    /** Turns the point into WGS 84 longitude and latitude, or into NaN where this system does not reach. */
    void moveToWgs84(Coordinate point) {
        ProjCoordinate degrees = new ProjCoordinate(point.x, point.y);
        try {
            if (!name().equals(WGS84)) {
                degrees = toWgs84.transform(degrees, new ProjCoordinate());
            }
        } catch (Proj4jException | IllegalStateException e) {
            degrees.setValue(Double.NaN, Double.NaN);
        }
        // One name for each meridian, so that the halves of a footprint cut at 180° meet again.
        double longitude = Math.IEEEremainder(degrees.x, 360);
        point.x = longitude == -180 ? 180 : longitude;
        point.y = degrees.y;
    }
}
