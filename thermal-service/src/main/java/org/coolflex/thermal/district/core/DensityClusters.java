package org.coolflex.thermal.district.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Groups points that stand close together, by DBSCAN (Ester et al., 1996), and joins strays to the nearest group.
 * Hipparchus's DBSCAN compares every pair of points, which is too slow for a city.
 */
final class DensityClusters {
    /** Buildings this close are neighbours: a street between them does not part them, a river or a park does. */
    static final double REACH_M = 75;

    /** A point with this many neighbours carries its cluster on to them. */
    private static final int NEIGHBOURS = 4;

    /** Where buildings are large or far apart, the reach grows to this multiple of their usual spacing. */
    private static final double REACH_PER_SPACING = 1.5;

    private static final int SPACING_SAMPLES = 500;
    private static final int STRAY = -1;

    private DensityClusters() {}

    /** Returns each cluster as ascending indexes into {@code points}. Every point is in exactly one. */
    static List<int[]> of(Coordinate[] points) {
        int[] all = IntStream.range(0, points.length).toArray();
        int[] labels = label(points, new PointIndex(points, all));
        int[] clustered = Arrays.stream(all).filter(i -> labels[i] != STRAY).toArray();
        if (clustered.length == 0) {
            return List.of(all);
        }
        PointIndex index = new PointIndex(points, clustered);
        List<IntStream.Builder> clusters = new ArrayList<>();
        for (int count = Arrays.stream(labels).max().orElseThrow(); count >= 0; count--) {
            clusters.add(IntStream.builder());
        }
        for (int i : all) {
            clusters.get(labels[labels[i] == STRAY ? index.nearest(points[i]) : i])
                    .add(i);
        }
        return clusters.stream().map(members -> members.build().toArray()).toList();
    }

    private static int[] label(Coordinate[] points, PointIndex index) {
        double reachM = Math.max(REACH_M, REACH_PER_SPACING * medianSpacingM(points, index));
        int[] labels = new int[points.length];
        Arrays.fill(labels, STRAY);
        int cluster = 0;
        Deque<Integer> frontier = new ArrayDeque<>();
        for (int seed = 0; seed < points.length; seed++) {
            if (labels[seed] != STRAY || index.within(points[seed], reachM).length <= NEIGHBOURS) {
                continue;
            }
            frontier.add(seed);
            while (!frontier.isEmpty()) {
                int[] near = index.within(points[frontier.remove()], reachM);
                for (int i = 0; near.length > NEIGHBOURS && i < near.length; i++) {
                    if (labels[near[i]] == STRAY) {
                        labels[near[i]] = cluster;
                        frontier.add(near[i]);
                    }
                }
            }
            cluster++;
        }
        return labels;
    }

    /** The median distance from a point to the last of the neighbours that it needs. */
    private static double medianSpacingM(Coordinate[] points, PointIndex index) {
        int stride = Math.max(1, points.length / SPACING_SAMPLES);
        double[] spacings = IntStream.iterate(0, i -> i < points.length, i -> i + stride)
                .mapToDouble(i -> index.radiusHolding(points[i], NEIGHBOURS + 1))
                .sorted()
                .toArray();
        return spacings[spacings.length / 2];
    }
}
