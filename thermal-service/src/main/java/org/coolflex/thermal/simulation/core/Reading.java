package org.coolflex.thermal.simulation.core;

import java.util.List;

/**
 * A block's power through one step and its temperatures at the end.
 *
 * @param envelopeC the mean by envelope area
 * @param indoorC the mean by floor area
 */
record Reading(double powerKw, double canopyC, double envelopeC, double groundC, double indoorC) {
    static double totalKw(List<Reading> readings) {
        return readings.stream().mapToDouble(Reading::powerKw).sum();
    }
}
