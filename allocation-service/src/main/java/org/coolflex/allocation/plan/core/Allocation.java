package org.coolflex.allocation.plan.core;

import java.util.List;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.allocation.sharing.core.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan and the division of its value.
 *
 * @param reason why the orders are short, if they are
 * @param solver what solved stage 1
 * @param groupsPerBlock how many states of charge a block has, at most
 * @param rounds how often the two stages ran
 */
public record Allocation(
        List<Baseline> baselines,
        Demand demand,
        Plan plan,
        @Nullable String reason,
        Sharing sharing,
        Check check,
        Solver solver,
        int groupsPerBlock,
        int rounds) {

    public boolean met() {
        return demand.metBy(plan.deviationKw());
    }
}
