package org.coolflex.physics.district;

/** The temperatures of a block at one moment. An {@link Integrator} moves them on in place. */
public final class BlockState {
    final double[] envelopeC;
    final double[] indoorC;
    double groundC;
    double canopyC;

    public BlockState(double[] envelopeC, double[] indoorC, double groundC, double canopyC) {
        this.envelopeC = envelopeC.clone();
        this.indoorC = indoorC.clone();
        this.groundC = groundC;
        this.canopyC = canopyC;
    }

    public BlockState copy() {
        return new BlockState(envelopeC, indoorC, groundC, canopyC);
    }

    public double envelopeC(int building) {
        return envelopeC[building];
    }

    public double indoorC(int building) {
        return indoorC[building];
    }

    public double groundC() {
        return groundC;
    }

    public double canopyC() {
        return canopyC;
    }
}
