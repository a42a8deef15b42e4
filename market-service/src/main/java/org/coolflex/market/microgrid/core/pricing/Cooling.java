package org.coolflex.market.microgrid.core.pricing;

/**
 * The choice of a running unit in one step: to lower the room's end temperature by between {@code leastK} and
 * {@code mostK}, at {@code pricePerK}, when a curve gives the cost of each end temperature.
 */
record Cooling(double leastK, double mostK, double pricePerK) {

    /** The best amount of cooling for a room that would otherwise end at {@code freeC}. */
    double bestK(Curve endCost, double freeC) {
        double bestK = leastK;
        double bestCost = cost(endCost, freeC, leastK);
        for (int i = endCost.size() - 1; i >= 0 && endCost.x(i) > freeC - mostK; i--) {
            double coolingK = freeC - endCost.x(i);
            double cost = endCost.y(i) + pricePerK * coolingK;
            if (coolingK > leastK && cost < bestCost) {
                bestK = coolingK;
                bestCost = cost;
            }
        }
        return cost(endCost, freeC, mostK) < bestCost ? mostK : bestK;
    }

    double cost(Curve endCost, double freeC, double coolingK) {
        return endCost.at(freeC - coolingK) + pricePerK * coolingK;
    }

    /**
     * The cost of the best choice for every {@code freeC}: a minimum over a sliding window. Between two moments at which
     * a corner enters or leaves the window, it is the least of three lines: both ends, and the best corner inside.
     */
    Curve bestCost(Curve endCost) {
        int size = endCost.size();
        Curve best = new Curve(2 * size);
        Corners inside = new Corners(endCost, pricePerK);
        int cold = 0;
        int warm = 0;
        double from = endCost.x(0) + mostK;
        while (warm < size - 1) {
            double enters = endCost.x(warm + 1) + leastK;
            double leaves = endCost.x(cold + 1) + mostK;
            double to = Math.min(enters, leaves);
            if (to > from) {
                double coldFrom = endCost.on(cold, from - mostK) + pricePerK * mostK;
                double coldTo = endCost.on(cold, to - mostK) + pricePerK * mostK;
                double[] starts = {
                    coldFrom, endCost.on(warm, from - leastK) + pricePerK * leastK, inside.cost(from, coldFrom)
                };
                double[] ends = {coldTo, endCost.on(warm, to - leastK) + pricePerK * leastK, inside.cost(to, coldTo)};
                appendLeast(best, from, to, starts, ends);
                from = to;
            }
            if (enters <= leaves) {
                inside.enter(++warm);
            } else {
                inside.leave(++cold);
            }
        }
        return best;
    }

    /** Appends the lower envelope of lines, each given by its values at {@code from} and {@code to}. */
    private static void appendLeast(Curve curve, double from, double to, double[] starts, double[] ends) {
        int line = 0;
        for (int other = 1; other < starts.length; other++) {
            line = starts[other] < starts[line] ? other : line;
        }
        curve.append(from, starts[line]);
        while (true) {
            int next = line;
            double nextShare = 1;
            for (int other = 0; other < starts.length; other++) {
                if (ends[other] < ends[line]) {
                    double lead = Math.max(0, starts[other] - starts[line]);
                    double share = lead / (lead + ends[line] - ends[other]);
                    next = share <= nextShare ? other : next;
                    nextShare = Math.min(share, nextShare);
                }
            }
            if (next == line) {
                curve.append(to, ends[line]);
                return;
            }
            curve.append(from + nextShare * (to - from), starts[line] + nextShare * (ends[line] - starts[line]));
            line = next;
        }
    }

    /** The corners in the window that may yet be the best, as a queue with the cheapest first. */
    private static final class Corners {
        private final Curve curve;
        private final double pricePerK;
        private final int[] queue;
        private int head;
        private int tail;

        Corners(Curve curve, double pricePerK) {
            this.curve = curve;
            this.pricePerK = pricePerK;
            this.queue = new int[curve.size()];
        }

        void enter(int corner) {
            while (tail > head && costOf(queue[tail - 1], curve.x(corner)) >= curve.y(corner)) {
                tail--;
            }
            queue[tail++] = corner;
        }

        void leave(int corner) {
            if (head < tail && queue[head] == corner) {
                head++;
            }
        }

        double cost(double freeC, double ifEmpty) {
            return head < tail ? costOf(queue[head], freeC) : ifEmpty;
        }

        private double costOf(int corner, double freeC) {
            return curve.y(corner) + pricePerK * (freeC - curve.x(corner));
        }
    }
}
