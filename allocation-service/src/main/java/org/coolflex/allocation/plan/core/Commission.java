package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.allocation.sharing.core.Rule;
import org.coolflex.physics.district.StepWeather;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an allocation is asked for, apart from the district and its weather.
 *
 * @param reboundLimitKw how far the district may leave its baseline outside the orders; absent for the default
 * @param cooperation whether the players pool their blocks, or each answers its own share
 * @param seed for the sampled Shapley value
 */
public record Commission(
        List<Order> orders,
        Prices prices,
        @Nullable Double reboundLimitKw,
        boolean cooperation,
        Rule sharing,
        Split split,
        @Nullable Integer groupsPerBlock,
        Solver solver,
        long seed) {

    /** The orders with every default. */
    public static Commission of(List<Order> orders, @Nullable Double reboundLimitKw) {
        return new Commission(
                orders, Prices.DEFAULT, reboundLimitKw, true, Rule.CORE, Split.EQUAL_SOC, null, Solver.AUTO, 0);
    }

    /** The default rebound limit is the lesser of a quarter of the largest order and a tenth of the baseline's peak. */
    public Terms terms(List<Baseline> blocks) {
        double largestKw = orders.stream().mapToDouble(Order::maxKw).max().orElseThrow();
        double peakKw = Arrays.stream(Baseline.totalKw(blocks)).max().orElseThrow();
        double limitKw = reboundLimitKw != null ? reboundLimitKw : Math.min(largestKw / 4, peakKw / 10);
        StepWeather weather = blocks.get(0).weather();
        return new Terms(
                Demand.of(orders, weather.steps(), weather.stepHours(), limitKw),
                prices,
                split,
                groupsPerBlock,
                solver);
    }
}
