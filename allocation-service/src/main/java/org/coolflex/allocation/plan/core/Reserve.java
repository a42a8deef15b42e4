package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Chain;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Limits;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.allocation.programme.core.Solution;

/**
 * What stage 1 must find beyond the orders, because its averages promise more than buildings give: some reach the edge
 * of their band while others, already off or flat out, cannot make up for them. Stage 2 delivers only the orders, so it
 * trails its course by the reserve, which it then has in hand when the first buildings run out.
 */
final class Reserve {

    /** Too much reserve costs a little preparation, and too little costs another round. */
    private static final double SAFETY = 3;

    /** A reserve that did not suffice also grows by itself, so that a small stubborn miss does not take many rounds. */
    private static final double GROWTH = 1.3;

    /** The share of its last pace that a group may plan on in an order that was missed. Going slower keeps it together. */
    private static final double PACE = 0.93;

    /** Where stage 1 itself promises less than this share of an order, it already gives all it has. */
    private static final double WITHIN_REACH = 0.9;

    private final Demand demand;
    private final double[] promisedKw;
    private final double resolutionKw;
    private final double[] reserveKw;
    private final double[] pace;

    /** Starts empty, from the first optimum of stage 1. */
    Reserve(Solution first) {
        demand = first.programme().demand();
        resolutionKw = first.programme().resolutionKw();
        promisedKw = first.totalKw();
        Arrays.setAll(promisedKw, t -> demand.sign()[t] * promisedKw[t]);
        reserveKw = new double[demand.steps()];
        pace = new double[demand.steps()];
        Arrays.fill(pace, 1);
    }

    /**
     * The deviation that stage 2 tries for. During an order it is what stage 1 first promised, or more where that is
     * short and the groups offer more; at other times, whatever keeps the groups on their course.
     */
    double aimKw(int step, double offeredKw) {
        if (!demand.ordered(step)) {
            return demand.allowedKw(step, offeredKw);
        }
        int sign = demand.sign()[step];
        double minKw = demand.minKw()[step];
        double firmKw = promisedKw[step] >= minKw - resolutionKw ? minKw : Math.min(minKw, sign * offeredKw);
        return demand.allowedKw(step, sign * Math.max(promisedKw[step], firmKw));
    }

    /** The share of a deviation that stays within the rebound limit, or within the order's maximum. */
    double allowedShare(int step, double deviationKw) {
        double limitKw = demand.ordered(step) ? demand.maxKw()[step] : demand.reboundLimitKw();
        return Math.abs(deviationKw) > limitKw + resolutionKw ? limitKw / Math.abs(deviationKw) : 1;
    }

    /** Spreads what a trial missed over its order's window. Returns whether anything was added. */
    boolean cover(double[] deviationKw) {
        boolean added = false;
        for (int from = 0; from < demand.steps(); from = endOfWindow(from)) {
            double missedKw = mean(from, t -> missedKw(t, deviationKw[t]));
            if (missedKw > 0 && mean(from, t -> promisedKw[t] - WITHIN_REACH * demand.minKw()[t]) >= 0) {
                Arrays.fill(reserveKw, from, endOfWindow(from), GROWTH * reserveKw[from] + SAFETY * missedKw);
                Arrays.fill(pace, from, endOfWindow(from), PACE * pace[from]);
                added = true;
            }
        }
        return added;
    }

    /** Gives up the reserve that stage 1 could not find, so that its course is level and does not end early. */
    boolean trim(Solution course) {
        double[] totalKw = course.totalKw();
        boolean trimmed = false;
        for (int from = 0; from < demand.steps(); from = endOfWindow(from)) {
            double shortKw = mean(from, t -> course.programme().demand().shortfallKw(t, totalKw[t]));
            if (shortKw > resolutionKw && reserveKw[from] > 0) {
                Arrays.fill(reserveKw, from, endOfWindow(from), Math.max(0, reserveKw[from] - shortKw));
                trimmed = true;
            }
        }
        return trimmed;
    }

    /** Stage 1 with the reserve on top of the orders, and the groups at their lowered pace. */
    Programme tightened(Programme programme) {
        List<Chain> chains = programme.chains().stream()
                .map(chain -> chain.with(paced(chain.limits())))
                .toList();
        var raised = new Demand(
                demand.stepHours(),
                demand.sign(),
                raised(demand.minKw()),
                raised(demand.maxKw()),
                demand.reboundLimitKw());
        return new Programme(chains, raised, programme.prices());
    }

    private Limits paced(Limits limits) {
        return new Limits(
                series(t -> pace[t] * limits.lessKw()[t]),
                series(t -> pace[t] * limits.moreKw()[t]),
                limits.coolerK(),
                limits.warmerK());
    }

    private double[] raised(double[] kw) {
        return series(t -> kw[t] + reserveKw[t]);
    }

    private double[] series(IntToDoubleFunction value) {
        return IntStream.range(0, demand.steps()).mapToDouble(value).toArray();
    }

    /** The part of an order that stage 1 promised and a trial did not deliver. */
    private double missedKw(int step, double deviationKw) {
        double firmKw = Math.min(demand.minKw()[step], promisedKw[step]);
        return demand.deliveredAt(step, deviationKw) ? 0 : Math.max(0, firmKw - demand.sign()[step] * deviationKw);
    }

    private double mean(int windowStart, IntToDoubleFunction value) {
        return IntStream.range(windowStart, endOfWindow(windowStart))
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    private int endOfWindow(int from) {
        int to = from;
        while (to < demand.steps() && demand.sign()[to] == demand.sign()[from]) {
            to++;
        }
        return to;
    }
}
