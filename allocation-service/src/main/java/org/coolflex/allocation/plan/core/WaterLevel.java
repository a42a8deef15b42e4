package org.coolflex.allocation.plan.core;

/**
 * One step's water-filling in a block. At level λ, from −1 to 1, a building draws its resting power plus λ times its
 * reach on that side, clipped to its own range. The total rises with λ and is piecewise linear.
 */
final class WaterLevel {

    private static final double RELATIVE_TOLERANCE = 1e-12;

    /** Bisection alone would reach the precision of a double well within this many rounds. */
    private static final int MAX_ROUNDS = 200;

    final double[] restKw;
    final double[] downKw;
    final double[] upKw;
    final double[] lowKw;
    final double[] highKw;

    WaterLevel(int buildings) {
        restKw = new double[buildings];
        downKw = new double[buildings];
        upKw = new double[buildings];
        lowKw = new double[buildings];
        highKw = new double[buildings];
    }

    /** Writes the members' powers at the level where they add up to the target, by Newton's method in a bracket. */
    void fill(int[] members, double targetKw, double[] powerKw) {
        double toleranceKw = RELATIVE_TOLERANCE * Sums.of(highKw, members);
        boolean up = pour(members, 0, upKw, powerKw) < targetKw;
        double[] reachKw = up ? upKw : downKw;
        // The bracket is open, or Newton's method could hop between its ends for ever; so it starts too wide.
        double below = up ? 0 : -2;
        double above = below + 2;
        double level = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double missingKw = targetKw - pour(members, level, reachKw, powerKw);
            if (Math.abs(missingKw) <= toleranceKw) {
                return;
            }
            if (missingKw > 0) {
                below = level;
            } else {
                above = level;
            }
            level += missingKw / slopeKw(members, reachKw, powerKw);
            if (!(level > below && level < above)) {
                level = (below + above) / 2;
            }
        }
    }

    private double pour(int[] members, double level, double[] reachKw, double[] powerKw) {
        double totalKw = 0;
        for (int i : members) {
            powerKw[i] = clip(restKw[i] + level * reachKw[i], lowKw[i], highKw[i]);
            totalKw += powerKw[i];
        }
        return totalKw;
    }

    private double slopeKw(int[] members, double[] reachKw, double[] powerKw) {
        double slopeKw = 0;
        for (int i : members) {
            if (powerKw[i] > lowKw[i] && powerKw[i] < highKw[i]) {
                slopeKw += reachKw[i];
            }
        }
        return slopeKw;
    }

    static double clip(double value, double low, double high) {
        if (value < low) {
            return low;
        }
        return value > high ? high : value;
    }
}
