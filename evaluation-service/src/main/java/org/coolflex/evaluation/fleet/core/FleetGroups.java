package org.coolflex.evaluation.fleet.core;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.mixture.Clusters;
import org.coolflex.evaluation.fleet.core.mixture.Samples;
import org.coolflex.evaluation.fleet.core.mixture.Scaling;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.room.FleetModel;

/**
 * Units that warm and cool alike, by K-means on the two figures that set an on/off cycle: the time constant
 * {@code R·C} and the cooling span {@code R·eer·rated} (Ding and others).
 *
 * @param groupOfUnit each unit's index in {@code groups}, in the order of the fleet's model
 */
public record FleetGroups(int version, List<Group> groups, int[] groupOfUnit) {
    public static final int MOST_GROUPS = 50;

    private static final int FITTED_UNITS = 5000;

    /** One group's size and means. */
    public record Group(int units, double timeConstantHours, double coolingSpanK) {}

    /** Forms {@code count} groups, or as many as there are different units. */
    public static FleetGroups of(FleetModel model, int count, long seed) {
        if (count < 1 || count > MOST_GROUPS) {
            throw new InvalidInputException("count: " + count + " is out of range; give 1 to " + MOST_GROUPS);
        }
        int[] units = IntStream.range(0, model.size()).toArray();
        // Logarithms, because both figures act as ratios.
        IntFunction<double[]> place =
                unit -> new double[] {Math.log(timeConstantHours(model, unit)), Math.log(coolingSpanK(model, unit))};
        double[][] sample = Samples.rows(Samples.draw(units, FITTED_UNITS, seed), place);
        Scaling scaling = Scaling.of(sample);
        Clusters clusters = Clusters.of(scaling.apply(sample), count, seed);
        int[] groupOfUnit = IntStream.of(units)
                .map(unit -> clusters.nearest(scaling.apply(place.apply(unit))))
                .toArray();
        List<Group> groups = IntStream.range(0, clusters.count())
                .mapToObj(group -> group(
                        model,
                        IntStream.of(units)
                                .filter(unit -> groupOfUnit[unit] == group)
                                .toArray()))
                .toList();
        return new FleetGroups(model.version(), groups, groupOfUnit);
    }

    private static Group group(FleetModel model, int[] members) {
        return new Group(
                members.length,
                Samples.mean(members, unit -> timeConstantHours(model, unit)),
                Samples.mean(members, unit -> coolingSpanK(model, unit)));
    }

    private static double timeConstantHours(FleetModel model, int unit) {
        return model.resistanceKPerKw()[unit] * model.capacityKjPerK()[unit] / 3600;
    }

    private static double coolingSpanK(FleetModel model, int unit) {
        return model.resistanceKPerKw()[unit] * model.eer()[unit] * model.ratedKw()[unit];
    }
}
