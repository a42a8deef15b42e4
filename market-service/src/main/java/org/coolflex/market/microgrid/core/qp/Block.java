package org.coolflex.market.microgrid.core.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One store's share of an interior-point iteration. Its equations are
 * {@code level(t) − decay·level(t−1) − Σ gain·flow(t) = inflow(t)}.
 */
final class Block {
    private final Store store;
    private final int steps;
    private final Chain chain;
    private final Variable[] variables;
    /** What the variables at their lower limits leave of each equation, and draw from each balance. */
    private final double[] openInflow;

    private final double[] leastDrawKw;
    /** The equations' multipliers and their change, with a zero after the last step. */
    private final double[] worth;

    private final double[] worthChange;
    private final double[] residual;

    Block(Store store, double firstGap) {
        this.store = store;
        steps = store.inflow.length;
        chain = new Chain(steps, store.decay);
        openInflow = Arrays.copyOf(store.inflow, steps + 1);
        leastDrawKw = new double[steps];
        worth = new double[steps + 1];
        worthChange = new double[steps + 1];
        residual = new double[steps + 1];
        List<Variable> free = new ArrayList<>();
        for (Series series : store.series) {
            for (int t = 0; t < steps; t++) {
                openInflow[t] -= (series.level - series.gain) * series.lower[t];
                openInflow[t + 1] += store.decay * series.level * series.lower[t];
                leastDrawKw[t] += series.draw * series.lower[t];
                series.values[t] = series.lower[t];
                if (Variable.isFree(series, t)) {
                    free.add(new Variable(series, t, firstGap * store.sizeKw));
                }
            }
        }
        variables = free.toArray(Variable[]::new);
    }

    double barrierWeight() {
        return 2 * variables.length * store.sizeKw;
    }

    /** Sets up the Newton system at the present point, aiming at a gap of zero. */
    void linearise(double[] prices, Sums sums) {
        chain.clear();
        for (Variable variable : variables) {
            Series series = variable.series;
            int t = variable.step;
            double give = variable.linearise(force(series, t, worth, prices));
            chain.levelGive[t] += give * series.level * series.level;
            chain.flowGive[t] += give * series.gain * series.gain;
            chain.link[t] -= give * series.gain * series.draw;
            sums.matrix[t][t] += give * series.draw * series.draw;
            sums.gap += variable.gap();
        }
        chain.eliminateFrom(sums.matrix);
        reduce(sums);
    }

    /** Aims again, at a gap of {@code aim} for each kW of size, allowing for the curvature of the last direction. */
    void correct(double aim, Sums sums) {
        for (Variable variable : variables) {
            variable.correct(aim * store.sizeKw);
        }
        reduce(sums);
    }

    /** Works out the direction that goes with a change in the balance's prices. */
    void direct(double[] priceChange, Sums sums) {
        for (int t = 0; t < steps; t++) {
            worthChange[t] = residual[t] - chain.link[t] * priceChange[t];
        }
        chain.solve(worthChange);
        for (Variable variable : variables) {
            variable.direct(force(variable.series, variable.step, worthChange, priceChange), sums);
        }
    }

    void advance(double length) {
        for (int t = 0; t < steps; t++) {
            worth[t] += length * worthChange[t];
        }
        for (Variable variable : variables) {
            variable.advance(length);
        }
    }

    void publish() {
        for (Variable variable : variables) {
            variable.publish();
        }
    }

    private void reduce(Sums sums) {
        System.arraycopy(openInflow, 0, residual, 0, steps);
        for (Variable variable : variables) {
            Series series = variable.series;
            int t = variable.step;
            double unforced = variable.unforced();
            residual[t] -= (series.level - series.gain) * unforced;
            residual[t + 1] += store.decay * series.level * unforced;
            sums.drawKw[t] += series.draw * unforced;
        }
        System.arraycopy(residual, 0, worthChange, 0, steps);
        chain.solve(worthChange);
        for (int t = 0; t < steps; t++) {
            sums.drawKw[t] += leastDrawKw[t] + chain.link[t] * worthChange[t];
        }
    }

    private double force(Series series, int t, double[] own, double[] balance) {
        return (series.level - series.gain) * own[t]
                - store.decay * series.level * own[t + 1]
                + series.draw * balance[t];
    }
}
