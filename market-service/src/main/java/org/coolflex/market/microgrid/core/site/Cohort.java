package org.coolflex.market.microgrid.core.site;

import java.util.List;

/** Consecutive rooms of one group that share a schedule. Groups and rooms count from 0. */
public record Cohort(int group, int firstRoom, int count, Schedule schedule) {
    public Cohort following(Schedule other) {
        return new Cohort(group, firstRoom, count, other);
    }

    /** The power of all these rooms together. */
    public static double[] totalKw(List<Cohort> cohorts, int steps) {
        double[] totalKw = new double[steps];
        for (Cohort cohort : cohorts) {
            for (int t = 0; t < steps; t++) {
                totalKw[t] += cohort.count * cohort.schedule.powerKw()[t];
            }
        }
        return totalKw;
    }
}
