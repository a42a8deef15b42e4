package org.coolflex.thermal.district.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the neighbours of a place among some of an array's points, and answers with their indexes. */
final class PointIndex {
    private static final ItemDistance DISTANCE =
            (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds());

    /** The tree wants an item for the place that is asked about, and never pairs an item with itself. */
    private static final Object PLACE = new Object();

    private final Coordinate[] points;
    private final STRtree tree = new STRtree();

    PointIndex(Coordinate[] points, int[] members) {
        this.points = points;
        for (int member : members) {
            tree.insert(new Envelope(points[member]), member);
        }
    }

    int[] within(Coordinate place, double radiusM) {
        Envelope square = new Envelope(place);
        square.expandBy(radiusM);
        IntStream.Builder found = IntStream.builder();
        tree.query(square, item -> {
            if (points[(Integer) item].distance(place) <= radiusM) {
                found.add((Integer) item);
            }
        });
        return found.build().toArray();
    }

    /** The index must not be empty. */
    int nearest(Coordinate place) {
        return (Integer) tree.nearestNeighbour(new Envelope(place), PLACE, DISTANCE);
    }

    /** The radius of the smallest circle about the place that holds {@code count} points, or all that there are. */
    double radiusHolding(Coordinate place, int count) {
        return Arrays.stream(tree.nearestNeighbour(new Envelope(place), PLACE, DISTANCE, count))
                .mapToDouble(item -> points[(Integer) item].distance(place))
                .max()
                .orElse(0);
    }
}
