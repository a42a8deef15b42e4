package org.coolflex.allocation.control.core.simulation;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.physics.room.FleetModel;

/** Watches the simulated units. It works out bands, lockouts and the baseline itself, and sees no command. */
final class Audit {
    private static final double BAND_TOLERANCE_K = 0.001;

    private final Mandate mandate;
    private final FleetModel fleet;
    private final Rules rules;
    private final boolean[] wasOn;
    private final int[] lockedUntilSeconds;
    private final double[] powerKw;
    private final BitSet outside = new BitSet();
    private final BitSet mishandled = new BitSet();
    private long switches;
    private int lockoutViolations;

    Audit(Mandate mandate, Readings atStart) {
        this.mandate = mandate;
        fleet = mandate.fleet();
        rules = mandate.rules();
        wasOn = atStart.on().clone();
        lockedUntilSeconds = new int[fleet.size()];
        powerKw = new double[mandate.schedule().steps()];
    }

    /** Takes the states during a step, and the temperatures at its end. */
    void watch(int step, Readings after) {
        int seconds = step * rules.stepSeconds();
        powerKw[step] = after.meterKw();
        for (int unit = 0; unit < wasOn.length; unit++) {
            boolean on = after.on()[unit];
            if (on != wasOn[unit]) {
                switches++;
                lockoutViolations += seconds < lockedUntilSeconds[unit] ? 1 : 0;
                lockedUntilSeconds[unit] = seconds + rules.lockoutSeconds();
                wasOn[unit] = on;
            }
            double aboveK = after.indoorC()[unit] - fleet.setpointC()[unit];
            boolean warm = aboveK > halfDeadbandK(unit) + rules.allowedRiseK();
            boolean cold = -aboveK > halfDeadbandK(unit) + rules.allowedDropK();
            if (warm || cold) {
                (on == cold ? mishandled : outside).set(unit);
            }
        }
    }

    Delivery delivery() {
        return Delivery.of(mandate, powerKw);
    }

    ControlCheck check(Delivery delivery, Readings atEnd) {
        double unitHours = (double) fleet.size() * powerKw.length * rules.stepSeconds() / 3600;
        long recovering = IntStream.range(0, fleet.size())
                .filter(unit -> Math.abs(atEnd.indoorC()[unit] - fleet.setpointC()[unit]) > halfDeadbandK(unit))
                .count();
        return new ControlCheck(
                delivery.maxErrorKw(true),
                delivery.maxErrorKw(false),
                delivery.reboundKw(),
                mishandled.cardinality(),
                (int) outside.stream().filter(unit -> !mishandled.get(unit)).count(),
                lockoutViolations,
                switches / unitHours,
                (int) recovering);
    }

    private double halfDeadbandK(int unit) {
        return fleet.deadbandK()[unit] / 2 + BAND_TOLERANCE_K;
    }
}
