package org.coolflex.allocation.programme.core;

/** Unrolled arithmetic on vectors of four and on 4 × 4 matrices stored row by row. Nothing here allocates. */
final class Matrix4 {

    private Matrix4() {}

    static double dot(double[] a, double[] b) {
        return row(a, 0, b);
    }

    /** Row {@code i} of a matrix times a vector. */
    static double row(double[] a, int i, double[] x) {
        return a[4 * i] * x[0] + a[4 * i + 1] * x[1] + a[4 * i + 2] * x[2] + a[4 * i + 3] * x[3];
    }

    /** Column {@code j} of a matrix times a vector. */
    static double column(double[] a, int j, double[] x) {
        return a[j] * x[0] + a[4 + j] * x[1] + a[8 + j] * x[2] + a[12 + j] * x[3];
    }

    /** x ← A·x + b·u. */
    static void advance(double[] a, double[] x, double[] b, double u) {
        set(x, row(a, 0, x) + b[0] * u, row(a, 1, x) + b[1] * u, row(a, 2, x) + b[2] * u, row(a, 3, x) + b[3] * u);
    }

    /** x ← Aᵀ·x + b·u. */
    static void retreat(double[] a, double[] x, double[] b, double u) {
        set(
                x,
                column(a, 0, x) + b[0] * u,
                column(a, 1, x) + b[1] * u,
                column(a, 2, x) + b[2] * u,
                column(a, 3, x) + b[3] * u);
    }

    /** Writes A·P·Aᵀ + w·v·vᵀ, for a symmetric P, into another matrix. */
    static void spread(double[] p, double[] a, double w, double[] v, double[] into) {
        for (int i = 0; i < 4; i++) {
            double x0 = rows(a, i, p, 0);
            double x1 = rows(a, i, p, 1);
            double x2 = rows(a, i, p, 2);
            double x3 = rows(a, i, p, 3);
            for (int j = 0; j <= i; j++) {
                double sum = a[4 * j] * x0 + a[4 * j + 1] * x1 + a[4 * j + 2] * x2 + a[4 * j + 3] * x3;
                into[4 * i + j] = sum + w * v[i] * v[j];
                into[4 * j + i] = into[4 * i + j];
            }
        }
    }

    private static double rows(double[] a, int i, double[] b, int j) {
        return a[4 * i] * b[4 * j]
                + a[4 * i + 1] * b[4 * j + 1]
                + a[4 * i + 2] * b[4 * j + 2]
                + a[4 * i + 3] * b[4 * j + 3];
    }

    private static void set(double[] x, double x0, double x1, double x2, double x3) {
        x[0] = x0;
        x[1] = x1;
        x[2] = x2;
        x[3] = x3;
    }
}
