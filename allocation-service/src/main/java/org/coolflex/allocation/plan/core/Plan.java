package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.Building;

/**
 * A power schedule for every building, with what it achieves.
 *
 * @param deviationKw the total power less the baseline's, at each step
 * @param value payment for response, less discomfort, outdoor heating and shortfall, building by building
 */
public record Plan(List<Trajectory> blocks, double[] deviationKw, double value) {

    static Plan of(List<Baseline> baselines, List<Trajectory> blocks, Terms terms) {
        double[] baselineKw = Baseline.totalKw(baselines);
        double[] deviationKw = Trajectory.totalKw(blocks);
        Arrays.setAll(deviationKw, t -> deviationKw[t] - baselineKw[t]);
        double cost =
                AcrossCores.map(blocks.size(), b -> cost(baselines.get(b), blocks.get(b), terms.prices())).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        return new Plan(blocks, deviationKw, terms.demand().income(deviationKw, terms.prices()) - cost);
    }

    /** A plan that meets the orders beats one that does not; otherwise the value decides. */
    boolean betterThan(Plan other, Demand demand) {
        boolean met = demand.metBy(deviationKw);
        return met == demand.metBy(other.deviationKw) ? value > other.value : met;
    }

    private static double cost(Baseline baseline, Trajectory planned, Prices prices) {
        double[] floorM2 = baseline.block().buildings().stream()
                .mapToDouble(Building::floorAreaM2)
                .toArray();
        double indoorM2K = 0;
        double canopyK = 0;
        for (int t = 0; t < baseline.steps(); t++) {
            double[] baselineC = baseline.trajectory().indoorC()[t];
            for (int i = 0; i < floorM2.length; i++) {
                indoorM2K += floorM2[i] * Math.abs(planned.indoorC()[t][i] - baselineC[i]);
            }
            canopyK += planned.canopyC()[t] - baseline.trajectory().canopyC()[t];
        }
        return baseline.weather().stepHours()
                * (prices.discomfortPerM2KH() * indoorM2K
                        + prices.outdoorHeatPerM2KH() * baseline.block().siteAreaM2() * canopyK);
    }
}
