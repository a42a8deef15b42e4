package org.coolflex.physics.numeric;

/**
 * Lᵀ·D·L of a lower triangle, in place. Near its optimum an interior-point method makes matrices that rounding leaves
 * barely definite, which a general library refuses; here such a pivot drops its unknown instead (Wright, "Modified
 * Cholesky factorizations in interior-point algorithms for linear programming").
 */
public final class Cholesky {

    private static final double LOST_PIVOT = 1e-15;

    private Cholesky() {}

    /** Replaces a positive semidefinite matrix by its factors. Nothing right of the diagonal is read. */
    public static void factor(double[][] triangle) {
        double[] diagonal = new double[triangle.length];
        for (int k = 0; k < triangle.length; k++) {
            diagonal[k] = triangle[k][k];
        }
        for (int k = triangle.length - 1; k >= 0; k--) {
            double[] pivotRow = triangle[k];
            if (!(pivotRow[k] > LOST_PIVOT * Math.abs(diagonal[k]))) {
                pivotRow[k] = Double.POSITIVE_INFINITY;
            }
            for (int i = 0; i < k; i++) {
                subtract(triangle[i], pivotRow[i] / pivotRow[k], pivotRow, i + 1);
            }
        }
    }

    /** Replaces a right-hand side by the solution. */
    public static void solve(double[][] factor, double[] x) {
        for (int k = x.length - 1; k >= 0; k--) {
            subtract(x, x[k] / factor[k][k], factor[k], k);
        }
        for (int k = 0; k < x.length; k++) {
            double sum = x[k];
            for (int j = 0; j < k; j++) {
                sum -= factor[k][j] * x[j];
            }
            x[k] = sum / factor[k][k];
        }
    }

    private static void subtract(double[] from, double times, double[] row, int length) {
        for (int j = 0; j < length; j++) {
            from[j] -= times * row[j];
        }
    }
}
