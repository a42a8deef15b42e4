package org.coolflex.allocation.programme.core;

import java.util.List;
import java.util.Optional;

/** The ways to solve stage 1. Both reach the same optimum, and each stands in for the other if that one stalls. */
public enum Solver {
    /** The simplex method for a single chain, where it is quick and exact; else the interior-point method. */
    AUTO,
    /** OR-Tools' simplex method, whose time grows faster than the square of the number of chains. */
    GLOP,
    /** An interior-point method whose time is linear in the number of chains. */
    INTERIOR_POINT;

    /** GLOP reports no progress, and beyond forty blocks for a day one solve takes many seconds. */
    private static final int MOST_GLOP_CHAIN_STEPS = 40 * 144;

    public static boolean suitsGlop(int chains, int steps) {
        return chains * steps <= MOST_GLOP_CHAIN_STEPS;
    }

    /**
     * Solves a programme; the solution names the method that did.
     *
     * @param heartbeat called often, and may throw to stop the work
     */
    public Solution solve(Programme programme, Runnable heartbeat) {
        return methods(programme.chains().size(), programme.steps()).stream()
                .flatMap(method -> method.attempt(programme, heartbeat).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No solver reached the optimum of stage 1"));
    }

    private List<Solver> methods(int chains, int steps) {
        if (!suitsGlop(chains, steps)) {
            return List.of(INTERIOR_POINT);
        }
        boolean simplexFirst = this == GLOP || (this == AUTO && chains == 1);
        return simplexFirst ? List.of(GLOP, INTERIOR_POINT) : List.of(INTERIOR_POINT, GLOP);
    }

    private Optional<Solution> attempt(Programme programme, Runnable heartbeat) {
        heartbeat.run();
        return this == GLOP ? Simplex.solve(programme) : InteriorPoint.solve(programme, heartbeat);
    }
}
