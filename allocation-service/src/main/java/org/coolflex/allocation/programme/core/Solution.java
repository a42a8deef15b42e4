package org.coolflex.allocation.programme.core;

import java.util.stream.IntStream;

/**
 * An optimum of stage 1.
 *
 * @param deviationKw by chain and step
 * @param pricePerKw the dual of each step's balance: what the district would pay a chain for one more kilowatt
 */
public record Solution(Programme programme, Solver solver, double[][] deviationKw, double[] pricePerKw) {

    public double[] totalKw() {
        double[] totalKw = new double[programme.steps()];
        for (double[] chainKw : deviationKw) {
            for (int t = 0; t < totalKw.length; t++) {
                totalKw[t] += chainKw[t];
            }
        }
        return totalKw;
    }

    public double value() {
        return income()
                - IntStream.range(0, deviationKw.length).mapToDouble(this::cost).sum();
    }

    /** What a chain earns by selling its deviation at the dual prices, less its own costs. */
    public double chainProfit(int chain) {
        return worth(deviationKw[chain]) - cost(chain);
    }

    /** What the orders and the rebound limit earn after buying every deviation at the dual prices. */
    public double demandProfit() {
        return income() - worth(totalKw());
    }

    private double income() {
        return programme.demand().income(totalKw(), programme.prices());
    }

    private double cost(int chain) {
        return programme
                .chains()
                .get(chain)
                .cost(deviationKw[chain], programme.prices(), programme.demand().stepHours());
    }

    private double worth(double[] kw) {
        return IntStream.range(0, kw.length)
                .mapToDouble(t -> pricePerKw[t] * kw[t])
                .sum();
    }
}
