package org.coolflex.market.microgrid.core.site;

/**
 * One room's power in each step and temperature at its end.
 *
 * @param on bit {@code t} is set if the unit runs in step {@code t}
 */
public record Schedule(long on, double[] powerKw, double[] indoorC) {
    public static boolean isOn(long on, int step) {
        return ((on >>> step) & 1) == 1;
    }

    public boolean isOn(int step) {
        return isOn(on, step);
    }

    /** Changes of state between steps; the state in the first is free. */
    public int switches() {
        return Long.bitCount((on ^ (on >>> 1)) & ((1L << (powerKw.length - 1)) - 1));
    }
}
