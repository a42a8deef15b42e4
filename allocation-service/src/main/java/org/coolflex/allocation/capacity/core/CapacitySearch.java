package org.coolflex.allocation.capacity.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Commission;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Terms;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.physics.district.BuildingModel;
import org.jspecify.annotations.Nullable;

/**
 * Firm capacity: the largest constant order that a district delivers through a window. Every candidate is planned just
 * as an allocation would plan it, so the answer is an order that is met, not a bound that might be.
 */
public final class CapacitySearch {

    /**
     * What the search found.
     *
     * @param capacityKw an order that is met
     * @param reboundLimitKw the rebound limit under which it is met
     * @param plans how many orders were planned on the way
     */
    public record Capacity(double capacityKw, double reboundLimitKw, int plans) {}

    /** The search ends when the answer is this close to an order that is out of reach. */
    private static final double PRECISION = 0.004;

    private static final int MAX_PLANS = 24;

    /** Candidates are round, so that a user can type the answer back exactly. */
    private static final MathContext DIGITS = new MathContext(4, RoundingMode.DOWN);

    private static final double SMALLEST_KW = 0.001;

    private CapacitySearch() {}

    /**
     * Searches down from the rated power of the whole district. Only the times and direction of the window count.
     *
     * @param reboundLimitKw absent for the default, which follows the size of the order
     */
    public static Capacity search(
            List<Baseline> blocks, Order window, @Nullable Double reboundLimitKw, DoubleConsumer progress) {
        DoubleFunction<Terms> terms =
                kw -> Commission.of(List.of(window.sized(kw)), reboundLimitKw).terms(blocks);
        double metKw = 0;
        double ceilingKw = blocks.stream()
                .flatMap(block -> block.model().buildings().stream())
                .mapToDouble(BuildingModel::ratedKw)
                .sum();
        double margin = PRECISION / 2;
        int plans = 0;
        while (ceilingKw - metKw > PRECISION * ceilingKw + SMALLEST_KW && plans < MAX_PLANS) {
            double kw = BigDecimal.valueOf(Math.max(ceilingKw * (1 - margin), (metKw + ceilingKw) / 2))
                    .round(DIGITS)
                    .doubleValue();
            double done = 1 - Math.pow(0.75, plans++);
            Terms candidate = terms.apply(kw);
            double[] deviationKw = Planner.plan(blocks, candidate, () -> progress.accept(done))
                    .plan()
                    .deviationKw();
            if (candidate.demand().metBy(deviationKw)) {
                metKw = kw;
                margin = 1;
            } else {
                // A short plan delivers all it can, so no constant order above its mean is within reach.
                double meanKw = window.steps()
                        .mapToDouble(t -> window.direction().sign() * deviationKw[t])
                        .average()
                        .orElseThrow();
                ceilingKw = Math.max(metKw, Math.min(kw, meanKw));
                margin *= 2;
            }
        }
        return new Capacity(metKw, terms.apply(metKw).demand().reboundLimitKw(), plans);
    }
}
