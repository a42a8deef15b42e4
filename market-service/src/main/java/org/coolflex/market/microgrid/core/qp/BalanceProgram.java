package org.coolflex.market.microgrid.core.qp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A convex quadratic programme of stores that meet only in each step's power balance:
 * {@code Σ drawKw·flow(t) + load(t) = 0}. Its work grows in proportion to the number of stores.
 */
public final class BalanceProgram {
    private final double[] loadKw;
    private final Store direct;
    private final List<Store> stores = new ArrayList<>();

    /** {@code sizeKw} is the rough size of the flows that belong to no store. */
    public BalanceProgram(double[] loadKw, double sizeKw) {
        this.loadKw = loadKw;
        this.direct = store(0, new double[loadKw.length], sizeKw);
    }

    /** A flow that belongs to no store: one that draws (1) or supplies (−1). */
    public Series flow(double drawKw) {
        return direct.flow(0, drawKw);
    }

    /** Adds a store whose flows are roughly of the given size. */
    public Store store(double decay, double[] inflow, double sizeKw) {
        var store = new Store(decay, inflow, sizeKw);
        stores.add(store);
        return store;
    }

    /**
     * Solves a programme that has a solution, and returns whether it reached full accuracy. It may be changed and
     * solved again.
     *
     * @param priceScale the rough worth of a kW for a step
     */
    public boolean solve(double priceScale) {
        // In a shortage prices rise ten-thousandfold, and a start too near the limits would creep there.
        return DoubleStream.of(1e3, 1e6)
                .anyMatch(start -> new InteriorPoint(stores, loadKw, priceScale, start * priceScale).solve());
    }
}
