package org.coolflex.market.microgrid.core.pricing;

import java.util.Arrays;

/** A continuous, piecewise linear function on an interval. It need not be convex. */
final class Curve {
    /** Corners that are flatter than this share of their value are rounding. */
    private static final double FLAT = 1e-12;

    private double[] xs;
    private double[] ys;
    private int size;

    Curve(int capacity) {
        xs = new double[capacity];
        ys = new double[capacity];
    }

    static Curve zero(double from, double to) {
        Curve zero = new Curve(2);
        zero.append(from, 0);
        zero.append(to, 0);
        return zero;
    }

    int size() {
        return size;
    }

    double x(int corner) {
        return xs[corner];
    }

    double y(int corner) {
        return ys[corner];
    }

    double at(double x) {
        return on(pieceOf(x, 0), x);
    }

    /** The piece that holds {@code x}, searching rightwards from another. */
    int pieceOf(double x, int from) {
        int piece = from;
        while (piece < size - 2 && xs[piece + 1] <= x) {
            piece++;
        }
        return piece;
    }

    double on(int piece, double x) {
        return ys[piece] + (ys[piece + 1] - ys[piece]) * (x - xs[piece]) / (xs[piece + 1] - xs[piece]);
    }

    /** Extends the curve to the right. A corner that this leaves on a straight line is dropped. */
    void append(double x, double y) {
        if (size > 0 && x <= xs[size - 1]) {
            return;
        }
        if (size > 1) {
            double width = x - xs[size - 2];
            double bend = (ys[size - 1] - ys[size - 2]) * width - (y - ys[size - 2]) * (xs[size - 1] - xs[size - 2]);
            if (Math.abs(bend) <= FLAT * width * (1 + Math.abs(ys[size - 1]))) {
                size--;
            }
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size] = y;
        size++;
    }

    /** This plus {@code slope} times the distance from the interval {@code [low, high]}. */
    Curve plusDistance(double low, double high, double slope) {
        Curve sum = new Curve(size + 2);
        for (int i = 0; i < size; i++) {
            if (i > 0 && xs[i - 1] < low && low < xs[i]) {
                sum.append(low, on(i - 1, low));
            }
            if (i > 0 && xs[i - 1] < high && high < xs[i]) {
                sum.append(high, on(i - 1, high));
            }
            double distance = xs[i] < low ? low - xs[i] : xs[i] > high ? xs[i] - high : 0;
            sum.append(xs[i], ys[i] + slope * distance);
        }
        return sum;
    }

    /** The function {@code x → this(scale·x + shift)} on {@code [from, to]}, for a scale that is not negative. */
    Curve composed(double scale, double shift, double from, double to) {
        Curve composed = new Curve(size + 2);
        composed.append(from, at(scale * from + shift));
        for (int i = 0; i < size && xs[i] < scale * to + shift; i++) {
            double x = (xs[i] - shift) / scale;
            if (x < to) {
                composed.append(x, ys[i]);
            }
        }
        composed.append(to, at(scale * to + shift));
        return composed;
    }

    /** The lesser of this and {@code other + extra} at each point. The two have the same interval. */
    Curve min(Curve other, double extra) {
        Curve least = new Curve(size + other.size);
        int mine = 0;
        int theirs = 0;
        double lastX = xs[0];
        double lastY = ys[0];
        double lastLead = 0;
        while (mine < size && theirs < other.size) {
            double x = Math.min(xs[mine], other.xs[theirs]);
            double y = xs[mine] == x ? ys[mine++] : on(mine - 1, x);
            double otherY = extra + (other.xs[theirs] == x ? other.ys[theirs++] : other.on(theirs - 1, x));
            double lead = y - otherY;
            if (lead * lastLead < 0) {
                double share = lastLead / (lastLead - lead);
                least.append(lastX + share * (x - lastX), lastY + share * (y - lastY));
            }
            least.append(x, lead < 0 ? y : otherY);
            lastX = x;
            lastY = y;
            lastLead = lead;
        }
        return least;
    }

    /** A curve through fewer of the corners, which differs from this one by at most {@code error}. */
    Curve coarsened(double error) {
        Curve coarse = new Curve(size);
        coarse.append(xs[0], ys[0]);
        int anchor = 0;
        double leastSlope = Double.NEGATIVE_INFINITY;
        double mostSlope = Double.POSITIVE_INFINITY;
        for (int i = 1; i < size; i++) {
            double slope = (ys[i] - ys[anchor]) / (xs[i] - xs[anchor]);
            if (slope < leastSlope || slope > mostSlope) {
                anchor = i - 1;
                coarse.append(xs[anchor], ys[anchor]);
                leastSlope = Double.NEGATIVE_INFINITY;
                mostSlope = Double.POSITIVE_INFINITY;
            }
            leastSlope = Math.max(leastSlope, (ys[i] - error - ys[anchor]) / (xs[i] - xs[anchor]));
            mostSlope = Math.min(mostSlope, (ys[i] + error - ys[anchor]) / (xs[i] - xs[anchor]));
        }
        coarse.append(xs[size - 1], ys[size - 1]);
        return coarse;
    }
}
