package org.coolflex.allocation.programme.core;

import java.util.Arrays;
import org.coolflex.physics.numeric.Cholesky;

/**
 * Solves D·dx − Aᵀ·dy = g and A·dx = r for a diagonal D. Each chain is eliminated by its own {@link Riccati} recursion,
 * which leaves one dense system in the balances' prices, as large as the number of steps.
 */
final class NewtonSystem {

    private final StandardForm form;
    private final double[] diagonal;
    private final Riccati[] chains;
    private final double[][] stiffness;
    private final double[][] schur;

    /** Reads D from {@code diagonal}, which the caller changes before each {@link #factor}. */
    NewtonSystem(StandardForm form, double[] diagonal) {
        this.form = form;
        this.diagonal = diagonal;
        chains = new Riccati[form.chains];
        Arrays.setAll(chains, c -> new Riccati(form.dynamics(c)));
        stiffness = new double[form.chains][form.steps];
        schur = new double[form.steps][];
        Arrays.setAll(schur, t -> new double[t + 1]);
    }

    void factor() {
        for (int t = 0; t < form.steps; t++) {
            Arrays.fill(schur[t], 0);
            schur[t][t] = 1 / diagonal[form.tranche(0) + t] + 1 / diagonal[form.tranche(1) + t];
        }
        for (int c = 0; c < chains.length; c++) {
            for (int t = 0; t < form.steps; t++) {
                stiffness[c][t] = 1 / (1 / diagonal[form.warm(c) + t] + 1 / diagonal[form.cool(c) + t]);
            }
            chains[c].factor(diagonal, form.power(c), stiffness[c]);
            chains[c].addInverseTo(schur);
        }
        Cholesky.factor(schur);
    }

    void solve(double[] g, double[] r, double[] dx, double[] dy) {
        double[] price = new double[form.steps];
        double[] imbalance = new double[form.steps];
        Arrays.setAll(imbalance, t -> r[form.balanceRow() + t] + free(form.tranche(0) + t, form.tranche(1) + t, g));
        for (int c = 0; c < chains.length; c++) {
            solveChain(c, g, r, price, dx, dy);
            for (int t = 0; t < form.steps; t++) {
                imbalance[t] -= dx[form.power(c) + t];
            }
        }
        Cholesky.solve(schur, imbalance);
        price = imbalance;
        for (int c = 0; c < chains.length; c++) {
            solveChain(c, g, r, price, dx, dy);
        }
        for (int t = 0; t < form.steps; t++) {
            dy[form.balanceRow() + t] = price[t];
            settle(form.tranche(0) + t, g, price[t], dx);
            settle(form.tranche(1) + t, g, price[t], dx);
        }
    }

    private void solveChain(int c, double[] g, double[] r, double[] price, double[] dx, double[] dy) {
        int row = form.chainRow(c);
        double[] power = new double[form.steps];
        double[] indoor = new double[form.steps];
        for (int t = 0; t < form.steps; t++) {
            dy[row + t] = r[row + t] + free(form.warm(c) + t, form.cool(c) + t, g);
            power[t] = g[form.power(c) + t] + price[t];
            indoor[t] = stiffness[c][t] * dy[row + t];
        }
        chains[c].solve(power, indoor);
        for (int t = 0; t < form.steps; t++) {
            dx[form.power(c) + t] = power[t];
            dy[row + t] = stiffness[c][t] * (dy[row + t] - indoor[t]);
            settle(form.warm(c) + t, g, dy[row + t], dx);
            settle(form.cool(c) + t, g, dy[row + t], dx);
        }
    }

    /** How far two columns that share one row would move if that row's dual stood still. */
    private double free(int first, int second, double[] g) {
        return g[first] / diagonal[first] + g[second] / diagonal[second];
    }

    private void settle(int column, double[] g, double dual, double[] dx) {
        dx[column] = (g[column] - dual) / diagonal[column];
    }
}
