package org.coolflex.market.microgrid.core.qp;

import java.util.Arrays;

/**
 * The normal equations of one store. They are tridiagonal, since each level links only two steps. A variable's give is
 * how far it moves for a unit of force in the Newton system.
 */
final class Chain {
    /** Keeps a step in which nothing can move from dividing by zero. */
    private static final double LEAST_GIVE = 1e-14;

    final double[] levelGive;
    final double[] flowGive;
    /** The entries that tie each step's own equation to its balance. */
    final double[] link;

    private final double decay;
    private final double[] inversePivot;
    private final double[] carry;

    Chain(int steps, double decay) {
        this.decay = decay;
        levelGive = new double[steps];
        flowGive = new double[steps];
        link = new double[steps];
        inversePivot = new double[steps];
        carry = new double[steps];
    }

    void clear() {
        Arrays.fill(levelGive, 0);
        Arrays.fill(flowGive, LEAST_GIVE);
        Arrays.fill(link, 0);
    }

    /** Factorises as a Kalman filter does, adding only positive terms, and takes the store out of the dense system. */
    void eliminateFrom(double[][] matrix) {
        int steps = link.length;
        double inherited = 0;
        for (int t = 0; t < steps; t++) {
            double before = flowGive[t] + inherited;
            inversePivot[t] = 1 / (levelGive[t] + before);
            carry[t] = decay * levelGive[t] * inversePivot[t];
            inherited = decay * carry[t] * before;
        }
        double[] diagonal = new double[steps + 1];
        for (int t = steps - 1; t >= 0; t--) {
            diagonal[t] = inversePivot[t] + carry[t] * carry[t] * diagonal[t + 1];
        }
        // Left of its diagonal, each entry of the inverse is its column's carry times the entry to its right.
        double[] carried = link.clone();
        for (int t = 0; t < steps; t++) {
            double[] row = matrix[t];
            double linked = link[t] * diagonal[t];
            for (int earlier = 0; earlier <= t; earlier++) {
                row[earlier] -= linked * carried[earlier];
                carried[earlier] *= carry[t];
            }
        }
    }

    /** Turns a right-hand side into its solution. */
    void solve(double[] side) {
        int last = link.length - 1;
        for (int t = 1; t <= last; t++) {
            side[t] += carry[t - 1] * side[t - 1];
        }
        side[last] *= inversePivot[last];
        for (int t = last - 1; t >= 0; t--) {
            side[t] = side[t] * inversePivot[t] + carry[t] * side[t + 1];
        }
    }
}
