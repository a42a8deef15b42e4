package org.coolflex.physics.room;

import org.jspecify.annotations.Nullable;

/**
 * One cooled room: {@code C·T' = (Tout − T)/R + gain − eer·P}, where {@code P} is electric power.
 *
 * @param resistanceKPerKw the steady resistance to outdoors; with a wall, {@link Wall#resistanceKPerKw}
 * @param capacityKjPerK of the air node
 * @param eer kW of cooling for each electric kW
 * @param ratedKw the most electric power that the unit draws
 * @param solarM2 the effective sunlit area
 */
public record Room(
        double resistanceKPerKw,
        double capacityKjPerK,
        double eer,
        double ratedKw,
        double gainKw,
        double solarM2,
        @Nullable Wall wall) {

    /** The heat that people, appliances and the sun add. */
    public double heatGainKw(double irradianceWPerM2) {
        return gainKw + solarM2 * irradianceWPerM2 / 1000;
    }

    /** The mean power that holds a temperature, as far as the unit can; for an on/off unit, its duty-cycle mean. */
    public double meanPowerKw(double indoorC, double outdoorC, double irradianceWPerM2) {
        return withinRating(((outdoorC - indoorC) / resistanceKPerKw + heatGainKw(irradianceWPerM2)) / eer);
    }

    /** The temperature at which the air settles under a constant power. */
    public double settledC(double powerKw, double outdoorC, double irradianceWPerM2) {
        return outdoorC + resistanceKPerKw * (heatGainKw(irradianceWPerM2) - eer * powerKw);
    }

    /** The wall's temperature after a long time at these two. A room without a wall ignores the value. */
    public double settledWallC(double indoorC, double outdoorC) {
        return wall == null ? indoorC : outdoorC + wall.indoorShare() * (indoorC - outdoorC);
    }

    /** The exact solution over a step of this length. Keep it: making one costs two exponentials. */
    public RoomStep step(double seconds) {
        return RoomStep.of(this, seconds);
    }

    /** The constant power that takes the air to {@code endC} in the time, from a settled wall; it may be impossible. */
    public double powerToReachKw(
            double indoorC, double endC, double outdoorC, double irradianceWPerM2, double seconds) {
        // With the wall settled, the air covers a fixed share of its way to the temperature at which it would settle.
        double aimC = indoorC + (endC - indoorC) / step(seconds).settledShare();
        return ((outdoorC - aimC) / resistanceKPerKw + heatGainKw(irradianceWPerM2)) / eer;
    }

    /** How much of {@code powerKw} can be shed for the time, with the air ending no warmer than {@code limitC}. */
    public double reductionKw(
            double powerKw, double indoorC, double limitC, double outdoorC, double irradianceWPerM2, double seconds) {
        double neededKw = powerToReachKw(indoorC, limitC, outdoorC, irradianceWPerM2, seconds);
        return Math.max(0, powerKw - Math.max(0, neededKw));
    }

    /** How much can be added to {@code powerKw} for the time, with the air ending no cooler than {@code limitC}. */
    public double increaseKw(
            double powerKw, double indoorC, double limitC, double outdoorC, double irradianceWPerM2, double seconds) {
        double allowedKw = powerToReachKw(indoorC, limitC, outdoorC, irradianceWPerM2, seconds);
        return Math.max(0, withinRating(allowedKw) - powerKw);
    }

    private double withinRating(double powerKw) {
        return Math.max(0, Math.min(ratedKw, powerKw));
    }
}
