package org.coolflex.intake.geo;

import org.locationtech.jts.geom.Geometry;

/** The polygons of a feature or row, with its place in the file for messages. */
record Shape(String place, Geometry geometry) {}
