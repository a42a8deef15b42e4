package org.coolflex.allocation.plan.core;

import org.coolflex.physics.district.BuildingModel;

/**
 * How far each building of a block may leave its baseline temperature and still keep to its band from then on. Stage 2
 * looks only one step ahead; this is what stops it from warming a building that will later need all of its power, or
 * cooling one that will later drift down with its unit off.
 */
final class Leeway {

    /** Less than any meter shows, yet more than rounding. */
    private static final double NOTICEABLE_K = 0.002;

    private final Baseline baseline;
    private final float[][] warmerK;
    private final float[][] coolerK;

    Leeway(Baseline baseline) {
        this.baseline = baseline;
        warmerK = new float[baseline.steps()][baseline.model().size()];
        coolerK = new float[baseline.steps()][baseline.model().size()];
        for (int t = 0; t < warmerK.length; t++) {
            for (int i = 0; i < warmerK[t].length; i++) {
                warmerK[t][i] = (float) baseline.warmerK(t, i);
                coolerK[t][i] = (float) baseline.coolerK(t, i);
            }
        }
        lookAhead();
    }

    double warmerK(int step, int building) {
        return warmerK[step][building];
    }

    double coolerK(int step, int building) {
        return coolerK[step][building];
    }

    /** Takes off what a trial overshot, through the heat left in walls and streets, which the look ahead ignores. */
    void narrow(Trajectory trial) {
        for (int t = 0; t < warmerK.length; t++) {
            for (int i = 0; i < warmerK[t].length; i++) {
                double deviationK =
                        trial.indoorC()[t][i] - baseline.trajectory().indoorC()[t][i];
                warmerK[t][i] -= overshootK(deviationK - baseline.warmerK(t, i));
                coolerK[t][i] -= overshootK(-deviationK - baseline.coolerK(t, i));
            }
        }
        lookAhead();
    }

    private static float overshootK(double excessK) {
        return excessK > NOTICEABLE_K ? (float) (2 * excessK) : 0;
    }

    /** Backwards in time: no deviation may exceed the next one's by more than the unit can take back in a step. */
    private void lookAhead() {
        for (int t = warmerK.length - 1; t > 0; t--) {
            double[] powerKw = baseline.trajectory().powerKw()[t];
            for (int i = 0; i < powerKw.length; i++) {
                BuildingModel building = baseline.building(i);
                double kPerKw = building.cop() * baseline.weather().stepSeconds() / building.indoorKjPerK();
                float fromWarmerK = (float) (warmerK[t][i] + kPerKw * (building.ratedKw() - powerKw[i]));
                float fromCoolerK = (float) (coolerK[t][i] + kPerKw * powerKw[i]);
                warmerK[t - 1][i] = Math.min(warmerK[t - 1][i], fromWarmerK);
                coolerK[t - 1][i] = Math.min(coolerK[t - 1][i], fromCoolerK);
            }
        }
    }
}
