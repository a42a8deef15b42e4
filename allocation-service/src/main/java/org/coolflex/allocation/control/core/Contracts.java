package org.coolflex.allocation.control.core;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The state queue's contracts: temperature limits in steps of 0.5 K. */
final class Contracts {
    private static final double STEP_K = 0.5;

    private record Contract(int group, double limitC) {}

    private Contracts() {}

    /** Each unit signs the furthest limit that its allowance covers, and keeps at least its deadband. */
    static Band band(Band deadband, Rules rules) {
        double[] lowC = deadband.lowC().clone();
        double[] highC = deadband.highC().clone();
        if (rules.reduces()) {
            Arrays.setAll(highC, unit -> Math.max(highC[unit], limitC(deadband, rules, unit)));
        } else {
            Arrays.setAll(lowC, unit -> Math.min(lowC[unit], limitC(deadband, rules, unit)));
        }
        return new Band(lowC, highC);
    }

    /** The units of each contract in each group. */
    static List<int[]> members(int[] groupOfUnit, Band deadband, Rules rules) {
        return IntStream.range(0, groupOfUnit.length)
                .boxed()
                .collect(groupingBy(
                        unit -> new Contract(groupOfUnit[unit], limitC(deadband, rules, unit)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(units -> units.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private static double limitC(Band deadband, Rules rules, int unit) {
        return rules.reduces()
                ? STEP_K * Math.floor((deadband.highC()[unit] + rules.allowedRiseK()) / STEP_K)
                : STEP_K * Math.ceil((deadband.lowC()[unit] - rules.allowedDropK()) / STEP_K);
    }
}
