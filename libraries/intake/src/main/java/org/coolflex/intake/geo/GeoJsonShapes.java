package org.coolflex.intake.geo;

import java.util.Locale;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.JsonNode;

/** Turns a GeoJSON geometry into its polygons. Points and lines enclose nothing, and come out empty. */
final class GeoJsonShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final String place;

    private GeoJsonShapes(String place) {
        this.place = place;
    }

    static Geometry read(JsonNode geometry, String place) {
        return new GeoJsonShapes(place).shape(geometry);
    }

    private Geometry shape(JsonNode geometry) {
        if (geometry.isNull() || geometry.isMissingNode()) {
            return FACTORY.createGeometryCollection();
        }
        JsonNode coordinates = geometry.path("coordinates");
        return switch (geometry.path("type").asString("").toLowerCase(Locale.ROOT)) {
            case "polygon" -> polygon(coordinates);
            case "multipolygon" ->
                FACTORY.createMultiPolygon(
                        array(coordinates).valueStream().map(this::polygon).toArray(Polygon[]::new));
            case "geometrycollection" ->
                FACTORY.buildGeometry(array(geometry.path("geometries"))
                        .valueStream()
                        .map(this::shape)
                        .toList());
            case "point", "multipoint", "linestring", "multilinestring" -> FACTORY.createGeometryCollection();
            default -> throw malformed(geometry, "is not a GeoJSON geometry; give a Polygon or a MultiPolygon");
        };
    }

    private Polygon polygon(JsonNode rings) {
        LinearRing shell = array(rings).isEmpty() ? FACTORY.createLinearRing() : ring(rings.get(0));
        LinearRing[] holes = rings.valueStream().skip(1).map(this::ring).toArray(LinearRing[]::new);
        return shell.isEmpty() ? FACTORY.createPolygon() : FACTORY.createPolygon(shell, holes);
    }

    private LinearRing ring(JsonNode positions) {
        CoordinateList points = new CoordinateList();
        for (JsonNode position : array(positions)) {
            points.add(new Coordinate(ordinate(position, 0), ordinate(position, 1)), true);
        }
        points.closeRing();
        return points.size() < LinearRing.MINIMUM_VALID_SIZE
                ? FACTORY.createLinearRing()
                : FACTORY.createLinearRing(points.toCoordinateArray());
    }

    private double ordinate(JsonNode position, int axis) {
        JsonNode value = position.path(axis);
        double ordinate = value.isNumber() || value.isString() ? value.asDouble(Double.NaN) : Double.NaN;
        if (!Double.isFinite(ordinate)) {
            throw malformed(position, "is not a position; a Polygon is a list of rings, each a list of [x, y]");
        }
        return ordinate;
    }

    private JsonNode array(JsonNode node) {
        if (!node.isArray()) {
            throw malformed(node, "is not a list; a Polygon is a list of rings, each a list of [x, y]");
        }
        return node;
    }

    private InvalidInputException malformed(JsonNode value, String complaint) {
        return new InvalidInputException(place + ", geometry: " + Texts.quote(value.toString()) + " " + complaint);
    }
}
