package org.coolflex.allocation.programme.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the grid asks at each step, as limits on the total deviation from the baseline.
 *
 * @param sign the direction of the order at each step, or 0 where only the rebound limit holds
 */
public record Demand(double stepHours, int[] sign, double[] minKw, double[] maxKw, double reboundLimitKw) {

    /** A step counts as delivered if it misses by no more than this share of the order. */
    private static final double DELIVERY_TOLERANCE = 1e-4;

    /** Lays out orders that do not overlap. */
    public static Demand of(List<Order> orders, int steps, double stepHours, double reboundLimitKw) {
        var demand = new Demand(stepHours, new int[steps], new double[steps], new double[steps], reboundLimitKw);
        for (Order order : orders) {
            Arrays.fill(
                    demand.sign,
                    order.fromStep(),
                    order.toStep(),
                    order.direction().sign());
            Arrays.fill(demand.minKw, order.fromStep(), order.toStep(), order.minKw());
            Arrays.fill(demand.maxKw, order.fromStep(), order.toStep(), order.maxKw());
        }
        return demand;
    }

    public int steps() {
        return sign.length;
    }

    public boolean ordered(int step) {
        return sign[step] != 0;
    }

    /** The part of the orders and of the rebound limit that falls to a coalition. */
    public Demand share(double fraction) {
        return new Demand(
                stepHours,
                sign,
                Arrays.stream(minKw).map(kw -> kw * fraction).toArray(),
                Arrays.stream(maxKw).map(kw -> kw * fraction).toArray(),
                reboundLimitKw * fraction);
    }

    public Demand withReboundLimit(double limitKw) {
        return new Demand(stepHours, sign, minKw, maxKw, limitKw);
    }

    /** The nearest deviation that is allowed: within the rebound limit, or between nothing and the whole order. */
    public double allowedKw(int step, double deviationKw) {
        return ordered(step)
                ? sign[step] * Math.max(0, Math.min(maxKw[step], sign[step] * deviationKw))
                : Math.max(-reboundLimitKw, Math.min(reboundLimitKw, deviationKw));
    }

    public double shortfallKw(int step, double deviationKw) {
        return Math.max(0, minKw[step] - sign[step] * deviationKw);
    }

    public boolean deliveredAt(int step, double deviationKw) {
        return minKw[step] == 0 || shortfallKw(step, deviationKw) <= DELIVERY_TOLERANCE * minKw[step];
    }

    public boolean metBy(double[] deviationKw) {
        return IntStream.range(0, steps()).allMatch(t -> deliveredAt(t, deviationKw[t]));
    }

    public double shortfallKwh(double[] deviationKw) {
        double sumKw = 0;
        for (int t = 0; t < steps(); t++) {
            sumKw += shortfallKw(t, deviationKw[t]);
        }
        return sumKw * stepHours;
    }

    /** The energy moved in the direction of the orders. */
    public double responseKwh(double[] deviationKw) {
        double sumKw = 0;
        for (int t = 0; t < steps(); t++) {
            sumKw += sign[t] * deviationKw[t];
        }
        return sumKw * stepHours;
    }

    /** Payment for response, less the penalty for shortfall. */
    public double income(double[] deviationKw, Prices prices) {
        return prices.responsePerKwh() * responseKwh(deviationKw)
                - prices.shortfallPerKwh() * shortfallKwh(deviationKw);
    }
}
