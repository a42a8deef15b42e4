package org.coolflex.allocation.programme.core;

import static org.coolflex.allocation.programme.core.Dynamics.INDOOR;

import java.util.Arrays;
import java.util.List;
import org.coolflex.allocation.programme.core.Programme.Tranche;

/**
 * Stage 1 as: minimise c·x with A·x = 0 and x in a box. Each chain has a power u, a warm part and a cool part for each
 * step, with the rows G·u − warm − cool = 0; its other temperatures are implicit in G. After the chains come the
 * tranches, with the balances Σu − Σtranche = 0.
 */
final class StandardForm {

    /** Every bound gives way by this, in K or its equivalent in power, so that the box has an inside. */
    private static final double SLACK_K = 1e-8;

    final Programme programme;
    final int steps;
    final int chains;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** The penalty that the firm tranches save when full: c·x plus this is minus the value, if all is within reach. */
    final double penalty;

    StandardForm(Programme programme) {
        this.programme = programme;
        steps = programme.steps();
        chains = programme.chains().size();
        cost = new double[tranche(Programme.TRANCHES)];
        lower = new double[cost.length];
        upper = new double[cost.length];
        for (int c = 0; c < chains; c++) {
            addChain(c);
        }
        double slackKw = SLACK_K * programme.kwPerK();
        double firmKw = 0;
        for (int t = 0; t < steps; t++) {
            List<Tranche> tranches = programme.tranches(t);
            for (int k = 0; k < tranches.size(); k++) {
                Tranche part = tranches.get(k);
                set(tranche(k) + t, part.fromKw(), part.toKw(), slackKw, -part.incomePerKw());
            }
            firmKw += programme.demand().ordered(t)
                    ? tranches.get(0).toKw() - tranches.get(0).fromKw()
                    : 0;
        }
        penalty = firmKw * programme.demand().stepHours() * programme.prices().shortfallPerKwh();
    }

    private void addChain(int c) {
        Chain chain = programme.chains().get(c);
        Limits limits = chain.limits();
        double discomfort =
                chain.discomfortPerK(programme.prices(), programme.demand().stepHours());
        double[] heat =
                chain.outdoorHeatPerKw(programme.prices(), programme.demand().stepHours());
        for (int t = 0; t < steps; t++) {
            set(power(c) + t, -limits.lessKw()[t], limits.moreKw()[t], SLACK_K * chain.kwPerK(), heat[t]);
            set(warm(c) + t, 0, limits.warmerK()[t], SLACK_K, discomfort);
            set(cool(c) + t, -limits.coolerK()[t], 0, SLACK_K, -discomfort);
        }
    }

    private void set(int column, double from, double to, double slack, double price) {
        double widening = to - from < slack ? slack : 0;
        lower[column] = from - widening;
        upper[column] = to + widening;
        cost[column] = price;
    }

    int power(int chain) {
        return 3 * chain * steps;
    }

    int warm(int chain) {
        return power(chain) + steps;
    }

    int cool(int chain) {
        return warm(chain) + steps;
    }

    int tranche(int index) {
        return power(chains) + index * steps;
    }

    int chainRow(int chain) {
        return chain * steps;
    }

    int balanceRow() {
        return chainRow(chains);
    }

    int rows() {
        return balanceRow() + steps;
    }

    Dynamics dynamics(int chain) {
        return programme.chains().get(chain).dynamics();
    }

    /** Writes −A·x, and returns its largest entry in K. */
    double residual(double[] x, double[] into) {
        Arrays.fill(into, 0);
        double largestK = 0;
        for (int c = 0; c < chains; c++) {
            double[] indoorK = dynamics(c).response(INDOOR, x, power(c));
            for (int t = 0; t < steps; t++) {
                into[chainRow(c) + t] = x[warm(c) + t] + x[cool(c) + t] - indoorK[t];
                into[balanceRow() + t] -= x[power(c) + t];
                largestK = Math.max(largestK, Math.abs(into[chainRow(c) + t]));
            }
        }
        double kwPerK = programme.kwPerK();
        for (int t = 0; t < steps; t++) {
            into[balanceRow() + t] += x[tranche(0) + t] + x[tranche(1) + t];
            largestK = Math.max(largestK, Math.abs(into[balanceRow() + t]) / kwPerK);
        }
        return largestK;
    }

    /** Writes c − Aᵀ·y. */
    void reducedCost(double[] y, double[] into) {
        System.arraycopy(cost, 0, into, 0, cost.length);
        for (int c = 0; c < chains; c++) {
            double[] sensitivity = dynamics(c).sensitivity(INDOOR, y, chainRow(c));
            for (int t = 0; t < steps; t++) {
                into[power(c) + t] -= sensitivity[t] + y[balanceRow() + t];
                into[warm(c) + t] += y[chainRow(c) + t];
                into[cool(c) + t] += y[chainRow(c) + t];
            }
        }
        for (int t = 0; t < steps; t++) {
            into[tranche(0) + t] += y[balanceRow() + t];
            into[tranche(1) + t] += y[balanceRow() + t];
        }
    }

    Solution solution(double[] x, double[] y) {
        double[][] deviationKw = new double[chains][];
        Arrays.setAll(deviationKw, c -> Arrays.copyOfRange(x, power(c), warm(c)));
        return new Solution(programme, Solver.INTERIOR_POINT, deviationKw, Arrays.copyOfRange(y, balanceRow(), rows()));
    }
}
