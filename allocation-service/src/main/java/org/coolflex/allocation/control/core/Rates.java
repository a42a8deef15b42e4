package org.coolflex.allocation.control.core;

import java.util.Arrays;
import org.coolflex.physics.room.FleetModel;

/**
 * How fast each room's air moves: {@code T' = (Tout − T)/(R·C) + gain/C − on·eer·rated/C}. The controller cannot
 * measure walls, and takes them as settled.
 */
final class Rates {
    private final FleetModel fleet;
    private final double[] leakPerS;
    private final double[] gainKPerS;
    private final double[] sunKPerSPerWPerM2;
    private final double[] coolingKPerS;

    Rates(FleetModel fleet) {
        this.fleet = fleet;
        double[] capacity = fleet.capacityKjPerK();
        leakPerS = new double[fleet.size()];
        gainKPerS = new double[fleet.size()];
        sunKPerSPerWPerM2 = new double[fleet.size()];
        coolingKPerS = new double[fleet.size()];
        Arrays.setAll(leakPerS, unit -> 1 / (fleet.resistanceKPerKw()[unit] * capacity[unit]));
        Arrays.setAll(gainKPerS, unit -> fleet.gainKw()[unit] / capacity[unit]);
        Arrays.setAll(sunKPerSPerWPerM2, unit -> fleet.solarM2()[unit] / 1000 / capacity[unit]);
        Arrays.setAll(coolingKPerS, unit -> fleet.eer()[unit] * fleet.ratedKw()[unit] / capacity[unit]);
    }

    /** The warming while the unit rests. */
    double restingKPerS(int unit, double indoorC, double outdoorC, double irradianceWPerM2) {
        return (outdoorC - indoorC) * leakPerS[unit] + gainKPerS[unit] + sunKPerSPerWPerM2[unit] * irradianceWPerM2;
    }

    /** What running takes off that warming. */
    double coolingKPerS(int unit) {
        return coolingKPerS[unit];
    }

    /** The share of its time that a unit runs to hold its setpoint. */
    double duty(int unit, double outdoorC, double irradianceWPerM2) {
        double warming = restingKPerS(unit, fleet.setpointC()[unit], outdoorC, irradianceWPerM2);
        return warming <= 0 ? 0 : warming >= coolingKPerS[unit] ? 1 : warming / coolingKPerS[unit];
    }
}
