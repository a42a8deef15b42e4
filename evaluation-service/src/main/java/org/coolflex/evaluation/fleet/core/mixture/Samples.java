package org.coolflex.evaluation.fleet.core.mixture;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import smile.sort.Sort;

/** Draws and tabulates units, which are known by their numbers. */
public final class Samples {
    private Samples() {}

    /** Up to {@code most} of the units, in a seeded random order. */
    public static int[] draw(int[] units, int most, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] shuffled = units.clone();
        int count = Math.min(most, units.length);
        for (int i = 0; i < count; i++) {
            Sort.swap(shuffled, i, random.nextInt(i, units.length));
        }
        return Arrays.copyOf(shuffled, count);
    }

    public static double[][] rows(int[] units, IntFunction<double[]> row) {
        return IntStream.of(units).mapToObj(row).toArray(double[][]::new);
    }

    /** The mean, or zero for no units. */
    public static double mean(int[] units, IntToDoubleFunction value) {
        return IntStream.of(units).mapToDouble(value).average().orElse(0);
    }
}
