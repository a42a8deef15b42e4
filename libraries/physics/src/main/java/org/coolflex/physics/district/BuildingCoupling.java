package org.coolflex.physics.district;

/**
 * The two balances of each building, solved in advance for one strength of convection. With r the rise of the canopy's
 * mean over its start, and qe and qi the net heat into envelope and indoor air at the start of the step:
 *
 * <pre>
 * Δθe = envelopeKPerKw·qe + envelopePerCanopy·r + envelopePerIndoor·Δθi
 * Δθi = indoorKPerKw·(qi + indoorKwPerEnvelopeK·envelopeKPerKw·qe) + indoorPerCanopy·r − P / kwPerK
 * </pre>
 *
 * Each loop finds only a coefficient or two, because HotSpot vectorises no loop with a longer body.
 */
final class BuildingCoupling {
    final double[] envelopeKPerKw;
    final double[] envelopePerCanopy;
    final double[] envelopePerIndoor;
    final double[] indoorKwPerEnvelopeK;
    final double[] indoorKPerKw;
    final double[] indoorPerCanopy;
    final double[] kwPerK;

    /** What the canopy gains for each kelvin of Δθe at a given Δθi. */
    final double[] canopyKwPerEnvelopeK;

    /** What it gains for each kelvin of Δθi, with the Δθe that this brings. */
    final double[] canopyKwPerIndoorK;

    final double[] wasteHeatKwPerKw;

    private final BuildingArrays b;
    private final int size;
    private final double[] envelopeWeight;

    BuildingCoupling(BuildingArrays buildings) {
        b = buildings;
        size = buildings.cop.length;
        envelopeWeight = new double[size];
        envelopeKPerKw = new double[size];
        envelopePerCanopy = new double[size];
        envelopePerIndoor = new double[size];
        indoorKwPerEnvelopeK = new double[size];
        indoorKPerKw = new double[size];
        indoorPerCanopy = new double[size];
        kwPerK = new double[size];
        canopyKwPerEnvelopeK = new double[size];
        canopyKwPerIndoorK = new double[size];
        wasteHeatKwPerKw = new double[size];
    }

    void solve(double convectionKwPerM2K, double canopyLag) {
        solveEnvelopes(convectionKwPerM2K);
        solveIndoors();
        solveCanopy(convectionKwPerM2K, canopyLag);
    }

    private void solveEnvelopes(double h) {
        for (int i = 0; i < size; i++) {
            envelopeWeight[i] = Relaxation.rationalWeight(h * b.envelopeM2[i] + b.wallKwPerK[i], b.envelopeInertia[i]);
        }
        for (int i = 0; i < size; i++) {
            double conductance = h * b.envelopeM2[i] + b.wallKwPerK[i];
            envelopeKPerKw[i] =
                    1 / (b.envelopeInertia[i] + b.wallKwPerK[i] * b.envelopeLag[i] + conductance * envelopeWeight[i]);
        }
        for (int i = 0; i < size; i++) {
            envelopePerCanopy[i] = h * b.envelopeM2[i] * envelopeKPerKw[i];
        }
        for (int i = 0; i < size; i++) {
            envelopePerIndoor[i] = b.wallKwPerK[i] * b.indoorWeight[i] * envelopeKPerKw[i];
        }
    }

    private void solveIndoors() {
        for (int i = 0; i < size; i++) {
            indoorKwPerEnvelopeK[i] = b.wallKwPerK[i] * (envelopeWeight[i] + b.indoorWeight[i] - 0.5);
        }
        for (int i = 0; i < size; i++) {
            indoorKPerKw[i] = 1 / (b.indoorKwPerK[i] - indoorKwPerEnvelopeK[i] * envelopePerIndoor[i]);
        }
        for (int i = 0; i < size; i++) {
            indoorPerCanopy[i] =
                    (b.ventilationKwPerK[i] + indoorKwPerEnvelopeK[i] * envelopePerCanopy[i]) * indoorKPerKw[i];
        }
        for (int i = 0; i < size; i++) {
            kwPerK[i] = 1 / (b.cop[i] * indoorKPerKw[i]);
        }
    }

    private void solveCanopy(double h, double canopyLag) {
        for (int i = 0; i < size; i++) {
            canopyKwPerEnvelopeK[i] =
                    h * b.envelopeM2[i] * (envelopeWeight[i] - canopyLag) - b.ventilationKwPerK[i] * b.envelopeLag[i];
        }
        for (int i = 0; i < size; i++) {
            canopyKwPerIndoorK[i] = b.ventilationKwPerK[i] * (b.indoorWeight[i] - canopyLag)
                    + canopyKwPerEnvelopeK[i] * envelopePerIndoor[i];
        }
        for (int i = 0; i < size; i++) {
            wasteHeatKwPerKw[i] = b.rejectedKwPerKw[i] - canopyKwPerIndoorK[i] * b.cop[i] * indoorKPerKw[i];
        }
    }
}
