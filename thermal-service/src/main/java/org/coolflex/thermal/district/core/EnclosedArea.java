package org.coolflex.thermal.district.core;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The area that closed paths go around clockwise at least once, measured along evenly spaced lines. */
final class EnclosedArea {
    // A path parallel to the lines could be misplaced by half their spacing, so they slant as few street grids do.
    private static final double COS = 0.8;
    private static final double SIN = 0.6;

    private final double spacingM;

    /** By line, twice each crossing's position in millimetres, plus one if it enters: an int holds ±1,000 km. */
    private final Map<Integer, IntStream.Builder> crossings = new HashMap<>();

    private double alongM;
    private double acrossLines;

    EnclosedArea(double spacingM) {
        this.spacingM = spacingM;
    }

    void moveTo(Coordinate point) {
        alongM = COS * point.x + SIN * point.y;
        acrossLines = (COS * point.y - SIN * point.x) / spacingM;
    }

    void lineTo(Coordinate point) {
        double fromM = alongM;
        double from = acrossLines;
        moveTo(point);
        int enters = acrossLines > from ? 1 : 0;
        for (int line = (int) Math.ceil(Math.min(from, acrossLines)); line < Math.max(from, acrossLines); line++) {
            double atM = fromM + (alongM - fromM) * (line - from) / (acrossLines - from);
            crossings
                    .computeIfAbsent(line, unused -> IntStream.builder())
                    .add(2 * (int) Math.round(1000 * atM) + enters);
        }
    }

    /** Call this once, after the last path is closed. */
    double areaM2() {
        long insideMm = 0;
        for (IntStream.Builder line : crossings.values()) {
            int winding = 0;
            int lastMm = 0;
            for (int crossing : line.build().sorted().toArray()) {
                insideMm += winding > 0 ? (crossing >> 1) - lastMm : 0;
                lastMm = crossing >> 1;
                winding += 2 * (crossing & 1) - 1;
            }
        }
        return insideMm / 1000.0 * spacingM;
    }
}
