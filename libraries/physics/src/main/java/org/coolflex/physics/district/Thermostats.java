package org.coolflex.physics.district;

/**
 * Finds the powers at which all of a block's thermostats are content at once. Each power depends on the block's waste
 * heat, which in turn is the sum over the powers: one piecewise linear equation in one unknown. Newton's method solves
 * it exactly once it has found which units are at a limit, and a bracket guards it where the feedback runs away.
 */
final class Thermostats {
    /** Waste heat is settled when its error would move the canopy by less than this. */
    private static final double TOLERANCE_K = 1e-9;

    /** Bisection alone would reach the precision of a double well within this many rounds. */
    private static final int MAX_ROUNDS = 100;

    private final double[] ratedKw;

    Thermostats(BlockModel model) {
        ratedKw = model.buildings().stream().mapToDouble(BuildingModel::ratedKw).toArray();
    }

    /** Fills in the powers and returns their waste heat. */
    double settle(StepResponse response, double[] targetC, double[] powerKw) {
        double lowKw = Double.NEGATIVE_INFINITY;
        double highKw = Double.POSITIVE_INFINITY;
        double assumedKw = response.steadyWasteHeatKw();
        for (int round = 1; ; round++) {
            double causedKw = 0;
            double feedback = 0;
            for (int i = 0; i < ratedKw.length; i++) {
                double kw = response.powerKw(i, targetC[i], assumedKw);
                if (kw <= 0) {
                    kw = 0;
                } else if (kw >= ratedKw[i]) {
                    kw = ratedKw[i];
                } else {
                    feedback += response.feedback(i);
                }
                powerKw[i] = kw;
                causedKw += response.wasteHeatKwPerKw(i) * kw;
            }
            double errorKw = causedKw - assumedKw;
            if (Math.abs(errorKw) * response.canopyKPerKw() < TOLERANCE_K || round == MAX_ROUNDS) {
                return causedKw;
            }
            if (errorKw > 0) {
                lowKw = assumedKw;
            } else {
                highKw = assumedKw;
            }
            // Where feedback runs away, Newton's step would point back; a growing one finds the units' limits instead.
            assumedKw += feedback < 1 ? errorKw / (1 - feedback) : Math.scalb(errorKw, round);
            if (assumedKw <= lowKw || assumedKw >= highKw) {
                assumedKw = (lowKw + highKw) / 2;
            }
        }
    }
}
