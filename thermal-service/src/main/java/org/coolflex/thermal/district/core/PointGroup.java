package org.coolflex.thermal.district.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Some of an array's points, measured along the axis in which they spread most, and ready to be cut in two. */
final class PointGroup {
    private final Coordinate[] points;
    private final int[] members;
    private final Coordinate centre;
    private final double[] alongAxisM;

    PointGroup(Coordinate[] points, int[] members) {
        this.points = points;
        this.members = members;
        centre = new Coordinate(
                Arrays.stream(members).mapToDouble(i -> points[i].x).sum() / members.length,
                Arrays.stream(members).mapToDouble(i -> points[i].y).sum() / members.length);
        double xxLessYy = 0;
        double xy = 0;
        for (int i : members) {
            double x = points[i].x - centre.x;
            double y = points[i].y - centre.y;
            xxLessYy += x * x - y * y;
            xy += x * y;
        }
        // The principal axis. StrictMath gives the same blocks on every processor.
        double angle = StrictMath.atan2(2 * xy, xxLessYy) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        alongAxisM = Arrays.stream(members)
                .mapToDouble(i -> (points[i].x - centre.x) * cos + (points[i].y - centre.y) * sin)
                .toArray();
    }

    int[] members() {
        return members;
    }

    Coordinate centre() {
        return centre;
    }

    double acrossM() {
        var extent = Arrays.stream(alongAxisM).summaryStatistics();
        return extent.getMax() - extent.getMin();
    }

    double sumOfSquaresM2() {
        return Arrays.stream(alongAxisM).map(m -> m * m).sum();
    }

    /**
     * Cuts across the axis where the two parts' sum of squares is least (Otsu's threshold), which is at a gap if there
     * is one and in the middle if not. The group must have two members or more; neither part is empty.
     */
    List<PointGroup> halves() {
        int count = members.length;
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted((a, b) -> Double.compare(alongAxisM[a], alongAxisM[b]))
                .mapToInt(Integer::intValue)
                .toArray();
        int cut = count / 2;
        double best = 0;
        double sum = 0;
        for (int before = 1; before < count; before++) {
            sum += alongAxisM[order[before - 1]];
            // Positions are measured from the mean, so the sum of squares between the parts is n·sum²/(n₁·n₂).
            double between = sum * sum / before / (count - before);
            if (between > best) {
                best = between;
                cut = before;
            }
        }
        return List.of(part(order, 0, cut), part(order, cut, count));
    }

    private PointGroup part(int[] order, int from, int to) {
        return new PointGroup(
                points,
                Arrays.stream(order, from, to).map(i -> members[i]).sorted().toArray());
    }
}
