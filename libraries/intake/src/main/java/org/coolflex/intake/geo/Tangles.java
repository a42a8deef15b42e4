package org.coolflex.intake.geo;

import org.coolflex.intake.InvalidInputException;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;

/**
 * Refuses outlines that are scribbles. Checking and repairing one costs work for each pair of edges that pass near
 * each other, which can be the square of its corners. A file is allowed work in proportion to its corners.
 */
final class Tangles implements SegmentIntersector {
    private static final int FEW_CORNERS = 12;
    private static final int WORK_PER_CORNER = 200;
    private static final long MOST_WORK_AT_ONCE = 4_000_000;

    /** Counted in pairs of edges compared. */
    private static final int WORK_PER_CROSSING = 200;

    private final LineIntersector intersector = new RobustLineIntersector();
    private long workLeft = MOST_WORK_AT_ONCE;
    private String place = "";

    void check(Shape shape) {
        int corners = shape.geometry().getNumPoints();
        if (corners > FEW_CORNERS) {
            workLeft = Math.min(workLeft + (long) WORK_PER_CORNER * corners, MOST_WORK_AT_ONCE);
            place = shape.place();
            new MCIndexNoder(this).computeNodes(SegmentStringUtil.extractBasicSegmentStrings(shape.geometry()));
        }
    }

    @Override
    public void processIntersections(SegmentString one, int edge, SegmentString other, int otherEdge) {
        intersector.computeIntersection(
                one.getCoordinate(edge),
                one.getCoordinate(edge + 1),
                other.getCoordinate(otherEdge),
                other.getCoordinate(otherEdge + 1));
        boolean neighbours = one.equals(other) && Math.abs(edge - otherEdge) <= 1;
        workLeft -= intersector.hasIntersection() && !neighbours ? WORK_PER_CROSSING : 1;
        if (workLeft < 0) {
            throw new InvalidInputException(
                    place + ": the outline is too tangled to repair; give its corners in order around the building");
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }
}
