package org.coolflex.allocation.plan;

import java.util.Arrays;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Trajectory;
import org.coolflex.physics.district.BuildingModel;

/** One building's plan, step by step, with the comfort band that its state of charge refers to. */
record BuildingSchedule(
        String id, double minC, double maxC, double[] baselineKw, double[] plannedKw, double[] indoorC) {

    static BuildingSchedule of(Baseline baseline, Trajectory planned, int building) {
        BuildingModel model = baseline.model().buildings().get(building);
        return new BuildingSchedule(
                baseline.block().buildings().get(building).id(),
                model.minC(),
                model.maxC(),
                column(baseline.trajectory().powerKw(), building),
                column(planned.powerKw(), building),
                column(planned.indoorC(), building));
    }

    /** 1 at the cool edge of the band, and 0 at the warm edge. */
    double soc(int step) {
        return (maxC - indoorC[step]) / (maxC - minC);
    }

    private static double[] column(double[][] byStep, int building) {
        double[] column = new double[byStep.length];
        Arrays.setAll(column, t -> byStep[t][building]);
        return column;
    }
}
