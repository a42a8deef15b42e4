package org.coolflex.allocation.plan.core;

import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.allocation.programme.core.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is asked for, and how it is to be made.
 *
 * @param groupsPerBlock how many states of charge a block may have; absent for one, and more only if the order needs it
 */
public record Terms(
        Demand demand, Prices prices, Split split, @Nullable Integer groupsPerBlock, Solver solver) {

    /** The terms of a player that answers its share alone. */
    Terms share(double fraction) {
        return new Terms(demand.share(fraction), prices, split, groupsPerBlock, solver);
    }
}
