package org.coolflex.allocation.control.core;

import java.util.Arrays;
import org.coolflex.physics.room.FleetModel;

/** The temperatures between which each unit cycles. */
record Band(double[] lowC, double[] highC) {
    static Band deadband(FleetModel fleet) {
        double[] lowC = new double[fleet.size()];
        double[] highC = new double[fleet.size()];
        Arrays.setAll(lowC, unit -> fleet.setpointC()[unit] - fleet.deadbandK()[unit] / 2);
        Arrays.setAll(highC, unit -> fleet.setpointC()[unit] + fleet.deadbandK()[unit] / 2);
        return new Band(lowC, highC);
    }

    /** Opens the side that the order needs. Using the other side's allowance would only work against the order. */
    Band widened(Rules rules) {
        return rules.reduces() ? moved(0, rules.allowedRiseK()) : moved(-rules.allowedDropK(), 0);
    }

    Band moved(double lowByK, double highByK) {
        return new Band(
                Arrays.stream(lowC).map(edge -> edge + lowByK).toArray(),
                Arrays.stream(highC).map(edge -> edge + highByK).toArray());
    }

    /** 0 at the band's cold edge and 1 at its warm edge. */
    double position(int unit, double indoorC) {
        return (indoorC - lowC[unit]) / (highC[unit] - lowC[unit]);
    }
}
