package org.coolflex.allocation.control.core;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills sparse modules from dense ones in the least total time, as a min-cost flow.
 *
 * @param aheadSeconds for each module of distance, when the sparse one lies ahead: its units are switched and come
 *     back, while the dense one's run on until they meet them
 * @param behindSeconds for each module of distance, when it lies behind: the unit is switched at once and drifts there
 */
record PreTransfer(double aheadSeconds, double behindSeconds) {
    private static final double COST_PER_SECOND = 1000;

    /** Units of one module that are to join another. */
    record Move(int from, int to, int units) {
        boolean isAhead() {
            return to > from;
        }
    }

    /** The moves, given each module's units beyond its quota; these sum to zero or more. */
    List<Move> moves(int[] spare) {
        if (Arrays.stream(spare).allMatch(units -> units >= 0)) {
            return List.of();
        }
        Loader.loadNativeLibraries();
        MinCostFlow flow = new MinCostFlow();
        try {
            for (int from = 0; from < spare.length; from++) {
                flow.setNodeSupply(from, spare[from]);
                for (int to = 0; to < spare.length; to++) {
                    if (spare[from] > 0 && spare[to] < 0) {
                        long cost = Math.round(seconds(from, to) * COST_PER_SECOND);
                        flow.addArcWithCapacityAndUnitCost(from, to, spare[from], cost);
                    }
                }
            }
            MinCostFlowBase.Status status = flow.solveMaxFlowWithMinCost();
            if (status != MinCostFlowBase.Status.OPTIMAL) {
                throw new IllegalStateException("The pre-transfer's flow ended as " + status);
            }
            return IntStream.range(0, flow.getNumArcs())
                    .filter(arc -> flow.getFlow(arc) > 0)
                    .mapToObj(arc -> new Move(flow.getTail(arc), flow.getHead(arc), (int) flow.getFlow(arc)))
                    .toList();
        } finally {
            flow.delete();
        }
    }

    /** The time between two places, counted in modules. */
    double seconds(double from, double to) {
        return to > from ? (to - from) * aheadSeconds : (from - to) * behindSeconds;
    }
}
