package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import org.coolflex.physics.district.BlockState;

/** One block through the horizon. Buildings' values are by step and then building; temperatures end their step. */
public record Trajectory(double[][] powerKw, double[][] indoorC, double[] canopyC) {

    static Trajectory empty(int steps, int buildings) {
        return new Trajectory(new double[steps][buildings], new double[steps][buildings], new double[steps]);
    }

    /** The power of the whole block at each step. */
    public double[] totalKw() {
        double[] totalKw = new double[powerKw.length];
        Arrays.setAll(totalKw, t -> Sums.of(powerKw[t]));
        return totalKw;
    }

    /** The power of several blocks together. */
    public static double[] totalKw(List<Trajectory> blocks) {
        return Sums.byStep(blocks.stream().map(Trajectory::totalKw).toList());
    }

    void note(int step, BlockState state) {
        Arrays.setAll(indoorC[step], state::indoorC);
        canopyC[step] = state.canopyC();
    }

    /** Keeps a fraction of every deviation from the baseline. The model is linear, so the outcome is a trajectory too. */
    void shrink(Trajectory baseline, double fraction) {
        for (int t = 0; t < powerKw.length; t++) {
            shrink(powerKw[t], baseline.powerKw[t], fraction);
            shrink(indoorC[t], baseline.indoorC[t], fraction);
        }
        shrink(canopyC, baseline.canopyC, fraction);
    }

    static void shrink(double[] values, double[] origin, double fraction) {
        Arrays.setAll(values, i -> origin[i] + fraction * (values[i] - origin[i]));
    }
}
