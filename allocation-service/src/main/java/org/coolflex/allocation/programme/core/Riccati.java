package org.coolflex.allocation.programme.core;

import static org.coolflex.allocation.programme.core.Dynamics.INDOOR;
import static org.coolflex.allocation.programme.core.Dynamics.STATES;

/**
 * Factors H = R + Gᵀ·Q·G for one chain in time linear in its steps, where G maps powers to indoor temperatures and R and
 * Q are diagonal. Solving with H is a linear-quadratic tracking problem, whose answer is the feedback u = k·x + v (Rao,
 * Wright and Rawlings, "Application of interior-point methods to model predictive control").
 */
final class Riccati {

    private final Dynamics dynamics;
    private final double[][] gain;
    private final double[][] closedLoop;
    private final double[] pivot;

    Riccati(Dynamics dynamics) {
        this.dynamics = dynamics;
        gain = new double[dynamics.steps()][STATES];
        closedLoop = new double[dynamics.steps()][STATES * STATES];
        pivot = new double[dynamics.steps()];
    }

    /** Takes the diagonal of R from {@code offset} on, and that of Q. */
    void factor(double[] r, int offset, double[] q) {
        double[] costToGo = new double[STATES * STATES];
        double[] earlier = new double[STATES * STATES];
        double[] transposed = new double[STATES * STATES];
        double[] pb = new double[STATES];
        for (int t = pivot.length - 1; t >= 0; t--) {
            double[] a = dynamics.transition()[t];
            double[] b = dynamics.input()[t];
            costToGo[STATES * INDOOR + INDOOR] += q[t];
            for (int i = 0; i < STATES; i++) {
                pb[i] = Matrix4.row(costToGo, i, b);
            }
            pivot[t] = r[offset + t] + Math.max(0, Matrix4.dot(b, pb));
            for (int j = 0; j < STATES; j++) {
                gain[t][j] = -Matrix4.column(a, j, pb) / pivot[t];
                for (int i = 0; i < STATES; i++) {
                    closedLoop[t][STATES * i + j] = a[STATES * i + j] + b[i] * gain[t][j];
                    transposed[STATES * j + i] = closedLoop[t][STATES * i + j];
                }
            }
            // Joseph's form only adds, so it survives weights that span twenty orders of magnitude.
            Matrix4.spread(costToGo, transposed, r[offset + t], gain[t], earlier);
            double[] spare = costToGo;
            costToGo = earlier;
            earlier = spare;
        }
    }

    /** Solves H·u = f + Gᵀ·g, leaving u in {@code f} and G·u in {@code g}. */
    void solve(double[] f, double[] g) {
        double[] slope = new double[STATES];
        for (int t = pivot.length - 1; t >= 0; t--) {
            slope[INDOOR] += g[t];
            double feedForward = (f[t] + Matrix4.dot(dynamics.input()[t], slope)) / pivot[t];
            Matrix4.retreat(closedLoop[t], slope, gain[t], f[t]);
            f[t] = feedForward;
        }
        double[] x = new double[STATES];
        for (int t = 0; t < pivot.length; t++) {
            double feedForward = f[t];
            f[t] += Matrix4.dot(gain[t], x);
            Matrix4.advance(closedLoop[t], x, dynamics.input()[t], feedForward);
            g[t] = x[INDOOR];
        }
    }

    /**
     * Adds H⁻¹ to a lower triangle. H⁻¹ is the covariance of u when each v is independent noise of variance 1/pivot, so
     * it follows from carrying Cov(x, x), and Cov(x, u) of every earlier step, along the closed loop.
     */
    void addInverseTo(double[][] triangle) {
        double[][] history = new double[STATES][pivot.length];
        double[] covariance = new double[STATES * STATES];
        double[] later = new double[STATES * STATES];
        double[] cross = new double[STATES];
        for (int t = 0; t < pivot.length; t++) {
            carry(t, history, triangle[t]);
            for (int i = 0; i < STATES; i++) {
                cross[i] = Matrix4.row(covariance, i, gain[t]);
            }
            triangle[t][t] += Matrix4.dot(gain[t], cross) + 1 / pivot[t];
            Matrix4.advance(closedLoop[t], cross, dynamics.input()[t], 1 / pivot[t]);
            for (int i = 0; i < STATES; i++) {
                history[i][t] = cross[i];
            }
            Matrix4.spread(covariance, closedLoop[t], 1 / pivot[t], dynamics.input()[t], later);
            double[] spare = covariance;
            covariance = later;
            later = spare;
        }
    }

    private void carry(int step, double[][] history, double[] row) {
        double[] k = gain[step];
        double[] a = closedLoop[step];
        double[] h0 = history[0];
        double[] h1 = history[1];
        double[] h2 = history[2];
        double[] h3 = history[3];
        for (int s = 0; s < step; s++) {
            double x0 = h0[s];
            double x1 = h1[s];
            double x2 = h2[s];
            double x3 = h3[s];
            row[s] += k[0] * x0 + k[1] * x1 + k[2] * x2 + k[3] * x3;
            h0[s] = a[0] * x0 + a[1] * x1 + a[2] * x2 + a[3] * x3;
            h1[s] = a[4] * x0 + a[5] * x1 + a[6] * x2 + a[7] * x3;
            h2[s] = a[8] * x0 + a[9] * x1 + a[10] * x2 + a[11] * x3;
            h3[s] = a[12] * x0 + a[13] * x1 + a[14] * x2 + a[15] * x3;
        }
    }
}
