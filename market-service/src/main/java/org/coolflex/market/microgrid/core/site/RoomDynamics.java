package org.coolflex.market.microgrid.core.site;

import org.coolflex.physics.room.Room;

/**
 * A room over equal steps, by its exact exponential: {@code T(t+1) = decay·T(t) + driftK(t) − coolingKPerKw·P(t)}.
 *
 * @param minC the band at the end of each step, as is {@code maxC}
 */
public record RoomDynamics(
        double decay, double coolingKPerKw, double[] driftK, double minKw, double maxKw, double[] minC, double[] maxC) {

    /** The group's rooms over the conditions' steps, the first of which begins {@code startHours} into the plan. */
    public static RoomDynamics of(RoomGroup group, Conditions conditions, double startHours, double stepHours) {
        Room room = group.room();
        double decay = room.step(3600 * stepHours).airFromAir();
        int steps = conditions.steps();
        double[] driftK = new double[steps];
        double[] minC = new double[steps];
        double[] maxC = new double[steps];
        for (int t = 0; t < steps; t++) {
            driftK[t] = (1 - decay)
                    * room.settledC(0, conditions.outdoorC()[t], conditions.irradianceWPerM2()[t]);
            minC[t] = group.comfort().minAt(startHours + (t + 1) * stepHours);
            maxC[t] = group.comfort().maxAt(startHours + (t + 1) * stepHours);
        }
        double coolingKPerKw = (1 - decay) * room.resistanceKPerKw() * room.eer();
        return new RoomDynamics(decay, coolingKPerKw, driftK, group.minKw(), group.maxKw(), minC, maxC);
    }

    public int steps() {
        return driftK.length;
    }

    /** The temperature at the end of a step. */
    public double next(int step, double indoorC, double powerKw) {
        return decay * indoorC + driftK[step] - coolingKPerKw * powerKw;
    }

    /** How far a temperature at the end of a step lies outside the band. */
    public double excessK(int step, double indoorC) {
        return Math.max(0, Math.max(indoorC - maxC[step], minC[step] - indoorC));
    }

    /** What a thermostat does: the least power that keeps the room at or below its upper limit. */
    public Schedule held(double initialC) {
        double[] powerKw = new double[steps()];
        double indoorC = initialC;
        long on = 0;
        for (int t = 0; t < steps(); t++) {
            double neededKw = (next(t, indoorC, 0) - maxC[t]) / coolingKPerKw;
            if (neededKw > 0) {
                on |= 1L << t;
                powerKw[t] = Math.max(minKw, Math.min(maxKw, neededKw));
            }
            indoorC = next(t, indoorC, powerKw[t]);
        }
        return follow(initialC, on, powerKw);
    }

    /** The schedule of a room that draws these powers. */
    public Schedule follow(double initialC, long on, double[] powerKw) {
        double[] indoorC = new double[steps()];
        for (int t = 0; t < indoorC.length; t++) {
            indoorC[t] = next(t, t == 0 ? initialC : indoorC[t - 1], powerKw[t]);
        }
        return new Schedule(on, powerKw, indoorC);
    }
}
