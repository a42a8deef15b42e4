package org.coolflex.market.microgrid.core.site;

/**
 * A comfort band, which widens by {@code vacantDropK} and {@code vacantRiseK} while nobody is in.
 *
 * @param occupied for each hour, repeating past its end
 */
public record Comfort(double minC, double maxC, double vacantDropK, double vacantRiseK, boolean[] occupied) {
    /** A smaller excess is rounding, not discomfort. */
    public static final double TOLERANCE_K = 0.002;

    public static Comfort always(double minC, double maxC) {
        return new Comfort(minC, maxC, 0, 0, new boolean[] {true});
    }

    /** The lower limit at a time, in hours from the start. */
    public double minAt(double hours) {
        return inUse(hours) ? minC : minC - vacantDropK;
    }

    /** The upper limit at a time, in hours from the start. */
    public double maxAt(double hours) {
        return inUse(hours) ? maxC : maxC + vacantRiseK;
    }

    /** How far a temperature lies outside the band at a time. */
    public double excessK(double indoorC, double hours) {
        return Math.max(0, Math.max(indoorC - maxAt(hours), minAt(hours) - indoorC));
    }

    /** The band of some of the hours. */
    public Comfort slice(int firstHour, int hours) {
        boolean[] part = new boolean[hours];
        for (int hour = 0; hour < hours; hour++) {
            part[hour] = occupied[(firstHour + hour) % occupied.length];
        }
        return new Comfort(minC, maxC, vacantDropK, vacantRiseK, part);
    }

    /** On the hour both neighbours count, so that a room is ready when people arrive. */
    private boolean inUse(double hours) {
        return occupied[(int) hours % occupied.length]
                || occupied[Math.floorMod((int) Math.ceil(hours) - 1, occupied.length)];
    }
}
