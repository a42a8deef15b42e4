package org.coolflex.market.microgrid.core.qp;

import java.util.Arrays;

/** What one sweep over the stores adds up. */
final class Sums {
    /** The lower triangle of the system for the balance's prices. */
    final double[][] matrix;
    /** What the stores would draw after a full step at unchanged prices. */
    final double[] drawKw;
    /** The duality gap, and how it changes with the step's length and its square. */
    double gap;

    double gapSlope;
    double gapCurvature;
    /** The largest share of its distance from zero that any slack or multiplier loses in a full step. */
    double fastestLoss;

    Sums(int steps, boolean withMatrix) {
        matrix = new double[withMatrix ? steps : 0][steps];
        drawKw = new double[steps];
    }

    void add(Sums other) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] += other.matrix[row][column];
            }
        }
        Arrays.setAll(drawKw, t -> drawKw[t] + other.drawKw[t]);
        gap += other.gap;
        gapSlope += other.gapSlope;
        gapCurvature += other.gapCurvature;
        fastestLoss = Math.max(fastestLoss, other.fastestLoss);
    }

    double longestStep() {
        return 1 / fastestLoss;
    }

    double gapAfter(double gapBefore, double length) {
        return Math.max(0, gapBefore + length * (gapSlope + length * gapCurvature));
    }
}
