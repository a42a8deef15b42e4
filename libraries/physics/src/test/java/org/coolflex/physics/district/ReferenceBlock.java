package org.coolflex.physics.district;

import java.util.List;

/**
 * The four balances at their default numbers, written out in SI units from the geometry alone and stepped each second
 * by Heun's method. It uses neither the product's coefficients nor its integrators.
 */
final class ReferenceBlock {
    static final double AIR_J_PER_M3K = 1.29 * 1006;
    static final double SLAB_J_PER_M2K = 800 * 900 * 0.4;

    private final List<Building> buildings;
    private final boolean wasteHeat;
    private final int count;
    final double siteM2;
    final double openM2;
    final double sunShare;
    final double canopyJPerK;

    /** The envelopes, then the indoor air of each building, then ground and canopy. */
    private final double[] celsius;

    ReferenceBlock(Block block, boolean wasteHeat, BlockState start) {
        this.buildings = block.buildings();
        this.wasteHeat = wasteHeat;
        count = buildings.size();
        double footprint = 0;
        double wall = 0;
        double volume = 0;
        for (Building b : buildings) {
            footprint += b.footprintM2();
            wall += b.wallM2();
            volume += b.footprintM2() * b.heightM();
        }
        siteM2 = block.siteAreaM2();
        openM2 = siteM2 - footprint;
        sunShare = openM2 / (openM2 + wall);
        canopyJPerK = AIR_J_PER_M3K * (1.5 * volume / footprint * siteM2 - volume);
        celsius = flatten(start);
    }

    void run(int seconds, Conditions weather, double[] powerKw) {
        double[] predicted = new double[celsius.length];
        for (int second = 0; second < seconds; second++) {
            double[] first = rates(celsius, weather, powerKw);
            for (int k = 0; k < celsius.length; k++) {
                predicted[k] = celsius[k] + first[k];
            }
            double[] last = rates(predicted, weather, powerKw);
            for (int k = 0; k < celsius.length; k++) {
                celsius[k] += (first[k] + last[k]) / 2;
            }
        }
    }

    /** The largest difference of any temperature from the given state. */
    double distanceK(BlockState state) {
        double[] other = flatten(state);
        double largest = 0;
        for (int k = 0; k < celsius.length; k++) {
            largest = Math.max(largest, Math.abs(celsius[k] - other[k]));
        }
        return largest;
    }

    private double[] rates(double[] t, Conditions weather, double[] powerKw) {
        double[] rate = new double[t.length];
        double sun = weather.irradianceWPerM2();
        double h = 5.7 + 3.8 * weather.windMPerS();
        double ground = t[2 * count];
        double canopy = t[2 * count + 1];
        double canopyW =
                AIR_J_PER_M3K * openM2 * Math.max(0.5, 0.5 * weather.windMPerS()) * (weather.outdoorC() - canopy)
                        + 30 * siteM2
                        + h * openM2 * (ground - canopy);
        for (int i = 0; i < count; i++) {
            Building b = buildings.get(i);
            double envelope = t[i];
            double indoor = t[count + i];
            double area = b.footprintM2() + 0.7 * b.wallM2();
            double air = AIR_J_PER_M3K * b.footprintM2() * b.heightM();
            double v = air * 0.5 / 3600;
            double watts = 1000 * powerKw[i];
            rate[i] = ((b.footprintM2() + 0.7 * b.wallM2() * sunShare) * (0.8 * sun - 60)
                            + h * area * (canopy - envelope)
                            + 1.5 * area * (indoor - envelope))
                    / (SLAB_J_PER_M2K * area);
            rate[count + i] = (1.5 * area * (envelope - indoor)
                            + 0.3 * 0.3 * b.wallM2() * sunShare * sun
                            + v * (canopy - indoor)
                            + 10 * b.floorAreaM2()
                            - 3.6 * watts)
                    / (10 * air);
            canopyW += v * (indoor - canopy) + h * area * (envelope - canopy) + (wasteHeat ? 4.6 * watts : 0);
        }
        rate[2 * count] =
                (sunShare * (0.8 * 0.96 * sun - 60) + 2.5 * (20 - ground) + h * (canopy - ground)) / SLAB_J_PER_M2K;
        rate[2 * count + 1] = canopyW / canopyJPerK;
        return rate;
    }

    private double[] flatten(BlockState state) {
        double[] flat = new double[2 * count + 2];
        for (int i = 0; i < count; i++) {
            flat[i] = state.envelopeC(i);
            flat[count + i] = state.indoorC(i);
        }
        flat[2 * count] = state.groundC();
        flat[2 * count + 1] = state.canopyC();
        return flat;
    }
}
