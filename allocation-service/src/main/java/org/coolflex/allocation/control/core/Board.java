package org.coolflex.allocation.control.core;

import java.util.BitSet;

/**
 * One step's decision in the making: the fleet as the controller believes it to be, and the switches chosen so far.
 * Every strategy switches through it, so none can break a lockout or command a unit that it has not heard from.
 */
final class Board {
    /** Rooms may move this much faster than modelled. Errors of 20% in R, C, eer and rating compound to about 2.1. */
    private static final double SAFETY = 2.2;

    private final Rates rates;
    private final Rules rules;
    private final Memory memory;
    private final double now;
    private final double outdoorC;
    private final double irradianceWPerM2;
    private final double[] ratedKw;
    private final double[] indoorC;
    private final boolean[] free;
    /** How long each unit goes unobserved: from its reading until it is likely to be heard again. */
    private final float[] blindSeconds;

    private final BitSet switched = new BitSet();
    private double baselineKw;
    private double presentKw;
    private double plannedKw;
    private int missingUnits;
    private int unresponsiveUnits;

    Board(Mandate mandate, Rates rates, Band deadband, int step, double now, Readings readings, Memory memory) {
        this.rates = rates;
        this.rules = mandate.rules();
        this.memory = memory;
        this.now = now;
        outdoorC = mandate.schedule().outdoorC()[step];
        irradianceWPerM2 = mandate.schedule().irradianceWPerM2()[step];
        ratedKw = mandate.fleet().ratedKw();
        indoorC = readings.indoorC();
        free = new boolean[size()];
        blindSeconds = new float[size()];
        for (int unit = 0; unit < size(); unit++) {
            place(unit, readings, deadband);
        }
    }

    private void place(int unit, Readings readings, Band deadband) {
        double silence = now - memory.heardAt[unit];
        boolean heard = Tracking.hear(memory, unit, readings, now, rules);
        boolean doubted = memory.doubtedUntil[unit] > now;
        missingUnits += heard ? 0 : 1;
        unresponsiveUnits += doubted ? 1 : 0;
        baselineKw += duty(unit) * ratedKw[unit];
        double unitKw = running(unit) * ratedKw[unit];
        plannedKw += unitKw;
        boolean seenToLag = heard && memory.heardAt[unit] > memory.commandedAt[unit];
        presentKw += seenToLag ? ratedKw[unit] - unitKw : unitKw;
        if (!heard || memory.awaits(unit) || now - memory.switchedAt[unit] < rules.lockoutSeconds()) {
            return;
        }
        double usual = readings.ageSeconds()[unit] + rules.stepSeconds();
        blindSeconds[unit] = (float) (silence > usual && silence <= Tracking.SILENT_SECONDS ? silence : usual);
        free[unit] = !doubted;
        // A doubted unit may only have lost one message, so it is still told what its thermostat would do.
        if (doubted && mustSwitch(unit, deadband)) {
            switched.set(unit);
        }
    }

    int size() {
        return ratedKw.length;
    }

    double now() {
        return now;
    }

    double ratedKw(int unit) {
        return ratedKw[unit];
    }

    double indoorC(int unit) {
        return indoorC[unit];
    }

    double duty(int unit) {
        return rates.duty(unit, outdoorC, irradianceWPerM2);
    }

    double restingKPerS(int unit, double atC) {
        return rates.restingKPerS(unit, atC, outdoorC, irradianceWPerM2);
    }

    double runningKPerS(int unit, double atC) {
        return restingKPerS(unit, atC) - rates.coolingKPerS(unit);
    }

    /** 1 or 0 once the commands so far are carried out; for a silent unit, its duty. */
    double running(int unit) {
        if (now - memory.heardAt[unit] > Tracking.SILENT_SECONDS) {
            return duty(unit);
        }
        return memory.on[unit] != memory.awaits(unit) ? 1 : 0;
    }

    /** Whether the unit is in this state, may leave it now, and would then stay in the band until it may return. */
    boolean mayLeave(int unit, boolean on, Band band) {
        if (memory.on[unit] != on || !free[unit]) {
            return false;
        }
        // The lockout is counted from when the switch is seen, and ends between two steps.
        double heldSeconds = rules.lockoutSeconds() + rules.responseSeconds() + 2 * blindSeconds[unit];
        return !leaves(unit, !on, band, heldSeconds);
    }

    /** Acts as every unit's thermostat: switches those that would leave the band before they are heard again. */
    void keepWithin(Band band) {
        for (int unit = 0; unit < size(); unit++) {
            if (free[unit] && mustSwitch(unit, band)) {
                flip(unit);
            }
        }
    }

    /** The power that {@link #keepWithin} would lead to. */
    double plannedKwWithin(Band band) {
        double sumKw = plannedKw;
        for (int unit = 0; unit < size(); unit++) {
            if (free[unit] && mustSwitch(unit, band)) {
                sumKw += changeKw(unit);
            }
        }
        return sumKw;
    }

    void flip(int unit) {
        free[unit] = false;
        switched.set(unit);
        memory.commandedAt[unit] = now;
        plannedKw += changeKw(unit);
    }

    double baselineKw() {
        return baselineKw;
    }

    /** The model's figure for what a meter should read now. */
    double presentKw() {
        return presentKw;
    }

    /** The model's figure for the power once all commands are carried out. */
    double plannedKw() {
        return plannedKw;
    }

    Decision decision(Phase phase, double orderKw, double expectedKw, boolean exhausted) {
        int[] units = switched.stream().toArray();
        return new Decision(phase, units, baselineKw, orderKw, expectedKw, exhausted, missingUnits, unresponsiveUnits);
    }

    private double changeKw(int unit) {
        return memory.on[unit] ? -ratedKw[unit] : ratedKw[unit];
    }

    private boolean mustSwitch(int unit, Band band) {
        return leaves(unit, memory.on[unit], band, blindSeconds[unit] + rules.responseSeconds());
    }

    private boolean leaves(int unit, boolean on, Band band, double seconds) {
        double fromC = indoorC[unit];
        if (on) {
            return fromC < band.lowC()[unit]
                    || fromC + SAFETY * seconds * runningKPerS(unit, fromC) < band.lowC()[unit];
        }
        return fromC > band.highC()[unit] || fromC + SAFETY * seconds * restingKPerS(unit, fromC) > band.highC()[unit];
    }
}
