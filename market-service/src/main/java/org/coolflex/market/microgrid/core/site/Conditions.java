package org.coolflex.market.microgrid.core.site;

import java.util.function.UnaryOperator;

/** What a site cannot choose, as the mean of each step; {@code pvKw} is the most that its panels can give. */
public record Conditions(double[] pvKw, double[] loadKw, double[] outdoorC, double[] irradianceWPerM2) {
    public int steps() {
        return loadKw.length;
    }

    public Conditions withPv(double[] otherPvKw) {
        return new Conditions(otherPvKw, loadKw, outdoorC, irradianceWPerM2);
    }

    /** The conditions after the same change to each series, such as a cut or another step length. */
    public Conditions map(UnaryOperator<double[]> change) {
        return new Conditions(
                change.apply(pvKw), change.apply(loadKw), change.apply(outdoorC), change.apply(irradianceWPerM2));
    }
}
