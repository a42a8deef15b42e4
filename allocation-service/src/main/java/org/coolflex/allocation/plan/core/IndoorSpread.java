package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.BuildingModel;
import org.jspecify.annotations.Nullable;

/**
 * How the buildings of a plan lie within their comfort bands, step by step.
 *
 * @param soc each building's place in its own band: 1 at the cool edge, 0 at the warm edge
 * @param band the comfort band, if every building has the same
 */
public record IndoorSpread(
        Quantiles indoorC, Quantiles soc, @Nullable SharedBand band) {
    private static final double[] SHARES = {0, 0.1, 0.5, 0.9, 1};
    private static final double PRECISION = 1e4;

    /** Across buildings, each counted once, by the nearest rank. */
    public record Quantiles(double[] lowest, double[] p10, double[] median, double[] p90, double[] highest) {
        private static Quantiles of(List<double[]> byStep) {
            double[][] series = new double[SHARES.length][];
            Arrays.setAll(
                    series, q -> byStep.stream().mapToDouble(step -> step[q]).toArray());
            return new Quantiles(series[0], series[1], series[2], series[3], series[4]);
        }
    }

    /** The edges of a comfort band. */
    public record SharedBand(double minC, double maxC) {}

    public static IndoorSpread of(Allocation allocation) {
        List<BuildingModel> buildings = allocation.baselines().stream()
                .flatMap(baseline -> baseline.model().buildings().stream())
                .toList();
        List<SharedBand> bands = buildings.stream()
                .map(building -> new SharedBand(building.minC(), building.maxC()))
                .distinct()
                .limit(2)
                .toList();
        double[] warmC = buildings.stream().mapToDouble(BuildingModel::maxC).toArray();
        double[] coolC = buildings.stream().mapToDouble(BuildingModel::minC).toArray();
        int steps = allocation.plan().deviationKw().length;
        List<double[]> indoorC = AcrossCores.map(steps, t -> quantiles(indoorC(allocation.plan(), t)));
        List<double[]> soc = AcrossCores.map(steps, t -> {
            double[] values = indoorC(allocation.plan(), t);
            Arrays.setAll(values, i -> (warmC[i] - values[i]) / (warmC[i] - coolC[i]));
            return quantiles(values);
        });
        return new IndoorSpread(Quantiles.of(indoorC), Quantiles.of(soc), bands.size() == 1 ? bands.get(0) : null);
    }

    private static double[] indoorC(Plan plan, int step) {
        return plan.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(block.indoorC()[step]))
                .toArray();
    }

    /** Rounds first: a block's buildings share a state of charge to within rounding, and equal values sort quickly. */
    private static double[] quantiles(double[] values) {
        Arrays.setAll(values, i -> Math.round(values[i] * PRECISION) / PRECISION);
        Arrays.sort(values);
        return Arrays.stream(SHARES)
                .map(share -> values[Math.max(0, (int) Math.ceil(share * values.length) - 1)])
                .toArray();
    }
}
