package org.coolflex.market.microgrid.core.qp;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that holds energy from step to step, such as a battery or a room:
 * {@code level(t) = decay·level(t−1) + inflow(t) + Σ gain·flow(t)}, where the level before the first step is zero.
 */
public final class Store {
    final double decay;
    final double[] inflow;
    final double sizeKw;
    final List<Series> series = new ArrayList<>();

    Store(double decay, double[] inflow, double sizeKw) {
        this.decay = decay;
        this.inflow = inflow;
        this.sizeKw = sizeKw;
    }

    /** A part of the level, which is the sum of its parts, each with its sign: 1 or −1. */
    public Series level(double sign) {
        return add(new Series(inflow.length, sign, 0, 0));
    }

    /** A flow, of which each unit adds {@code gain} to the level and draws {@code drawKw} from the balance. */
    public Series flow(double gain, double drawKw) {
        return add(new Series(inflow.length, 0, gain, drawKw));
    }

    private Series add(Series added) {
        series.add(added);
        return added;
    }
}
