package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.physics.district.BuildingModel;

/**
 * Buildings of one block that share a state of charge, and one chain of stage 1. As a rule it is all that take part.
 *
 * @param block the block's place among those being planned
 */
record Group(int block, int[] members) {

    /** About how long an order lasts, for weighing what a building stores against what it leaks. */
    private static final double ORDER_SECONDS = 3 * 3600;

    /**
     * Divides a block into at most {@code count} groups of like buildings and equal storage. A block in which nobody
     * takes part still gets one, which is empty.
     */
    static List<Group> divide(int block, Baseline baseline, int count) {
        return new Group(block, baseline.participants())
                .halve(baseline, count, 0)
                .toList();
    }

    /** The electricity that moves a building by one kelvin. */
    static double storageKjPerK(BuildingModel building) {
        return building.indoorKjPerK() / building.cop();
    }

    /** Cuts by one trait, and each part by the next. */
    private Stream<Group> halve(Baseline baseline, int count, int depth) {
        if (count == 1 || members.length < 2) {
            return Stream.of(this);
        }
        double[] traits = Arrays.stream(members)
                .mapToDouble(i -> trait(baseline, i, depth))
                .toArray();
        int[] sorted = IntStream.range(0, members.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> traits[place]))
                .mapToInt(place -> members[place])
                .toArray();
        double[] storage = Arrays.stream(sorted)
                .mapToDouble(i -> storageKjPerK(baseline.building(i)))
                .toArray();
        int lower = count / 2;
        double missing = Sums.of(storage) * lower / count - storage[0];
        int cut = 1;
        while (cut < sorted.length - 1 && missing > storage[cut] / 2) {
            missing -= storage[cut++];
        }
        return Stream.concat(
                part(sorted, 0, cut).halve(baseline, lower, depth + 1),
                part(sorted, cut, sorted.length).halve(baseline, count - lower, depth + 1));
    }

    /** Yield decides whose discomfort buys the most, load who can keep up with whom, and leak who should move last. */
    private static double trait(Baseline baseline, int index, int depth) {
        BuildingModel building = baseline.building(index);
        return switch (depth) {
            case 0 -> yieldKjPerM2K(baseline, index);
            case 1 ->
                Arrays.stream(baseline.trajectory().powerKw())
                                .mapToDouble(kw -> kw[index])
                                .sum()
                        / storageKjPerK(building);
            default -> leakPerSecond(building);
        };
    }

    private Group part(int[] sorted, int from, int to) {
        return new Group(block, Arrays.stream(sorted, from, to).sorted().toArray());
    }

    private static double yieldKjPerM2K(Baseline baseline, int index) {
        BuildingModel building = baseline.building(index);
        return storageKjPerK(building)
                * (1 + leakPerSecond(building) * ORDER_SECONDS)
                / baseline.block().buildings().get(index).floorAreaM2();
    }

    private static double leakPerSecond(BuildingModel building) {
        return (building.wallKwPerK() + building.ventilationKwPerK()) / building.indoorKjPerK();
    }
}
