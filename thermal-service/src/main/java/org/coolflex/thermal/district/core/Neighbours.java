package org.coolflex.thermal.district.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.Footprint;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Buildings that touch or overlap. */
final class Neighbours {
    /** Walls this close are one wall, drawn twice. */
    private static final double TOUCHING_M = 0.2;

    /** A smaller overlap is the rounding of a shared wall. */
    private static final double LEAST_OVERLAP_M2 = 0.5;

    /** Real buildings touch a handful of others. Work grows with the square of a pile, so one is refused early. */
    private static final int MOST_PAIRS_PER_BUILDING = 50;

    private static final int PAIRS_ALWAYS_ALLOWED = 100_000;

    private final List<Footprint<Particulars>> footprints;
    private final List<int[]> nearby = new ArrayList<>();

    Neighbours(List<Footprint<Particulars>> footprints) {
        this.footprints = footprints;
        STRtree tree = new STRtree();
        IntStream.range(0, footprints.size())
                .forEach(i -> tree.insert(outline(i).getEnvelopeInternal(), i));
        long pairs = 0;
        for (int i = 0; i < footprints.size(); i++) {
            Envelope reach = outline(i).getEnvelopeInternal();
            reach.expandBy(TOUCHING_M);
            List<?> found = tree.query(reach);
            nearby.add(found.stream().mapToInt(item -> (Integer) item).sorted().toArray());
            pairs += found.size();
            if (pairs > PAIRS_ALWAYS_ALLOWED + (long) MOST_PAIRS_PER_BUILDING * footprints.size()) {
                throw new InvalidInputException(footprints.get(i).place() + ": " + found.size()
                        + " footprints lie on top of each other here; give one for each building, not for each"
                        + " dwelling or floor");
            }
        }
    }

    void reportOverlaps(Warnings warnings) {
        IntStream.range(0, footprints.size())
                .parallel()
                .boxed()
                .flatMap(i -> IntStream.of(nearby.get(i))
                        .filter(j -> j < i && overlap(outline(i), outline(j)))
                        .limit(1)
                        .mapToObj(j -> footprints.get(j).place() + " and "
                                + footprints.get(i).place()))
                .toList()
                .forEach(pair -> warnings.add("Overlapping footprints were kept, and each counts in full", pair));
    }

    /** The wall of a building that stands against others, each up to the lower of the two roofs. */
    double partyWallM2(int building) {
        Geometry walls = outline(building).getBoundary();
        double heightM = footprints.get(building).height().metres();
        double areaM2 = 0;
        for (int other : nearby.get(building)) {
            if (other != building && walls.isWithinDistance(outline(other), TOUCHING_M)) {
                // The grown neighbour reaches past both ends of the shared stretch.
                double sharedM =
                        intersection(walls, outline(other).buffer(TOUCHING_M)).getLength() - 2 * TOUCHING_M;
                areaM2 += Math.max(0, sharedM)
                        * Math.min(heightM, footprints.get(other).height().metres());
            }
        }
        return Math.min(areaM2, walls.getLength() * heightM);
    }

    private static boolean overlap(Geometry a, Geometry b) {
        return a.getEnvelopeInternal().intersection(b.getEnvelopeInternal()).getArea() > LEAST_OVERLAP_M2
                && intersection(a, b).getArea() > LEAST_OVERLAP_M2;
    }

    private static Geometry intersection(Geometry a, Geometry b) {
        return OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION);
    }

    private Geometry outline(int building) {
        return footprints.get(building).outline();
    }
}
