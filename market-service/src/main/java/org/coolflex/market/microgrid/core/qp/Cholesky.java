package org.coolflex.market.microgrid.core.qp;

/** Solves a small positive semidefinite system. An equation that repeats the others is given the answer zero. */
final class Cholesky {
    private static final double LOST_PIVOT = 1e-15;

    private final double[][] upper;

    /** Factorises a matrix in place, from its upper triangle. */
    Cholesky(double[][] matrix) {
        upper = matrix;
        for (int row = 0; row < upper.length; row++) {
            double diagonal = upper[row][row];
            for (int above = 0; above < row; above++) {
                for (int column = row; column < upper.length; column++) {
                    upper[row][column] -= upper[above][row] * upper[above][column];
                }
            }
            double root = upper[row][row] > LOST_PIVOT * Math.abs(diagonal)
                    ? Math.sqrt(upper[row][row])
                    : Double.POSITIVE_INFINITY;
            for (int column = row + 1; column < upper.length; column++) {
                upper[row][column] /= root;
            }
            upper[row][row] = root;
        }
    }

    /** Turns a right-hand side into its solution, and returns it. */
    double[] solve(double[] side) {
        for (int row = 0; row < side.length; row++) {
            for (int above = 0; above < row; above++) {
                side[row] -= upper[above][row] * side[above];
            }
            side[row] /= upper[row][row];
        }
        for (int row = side.length - 1; row >= 0; row--) {
            for (int column = row + 1; column < side.length; column++) {
                side[row] -= upper[row][column] * side[column];
            }
            side[row] /= upper[row][row];
        }
        return side;
    }
}
