package org.coolflex.market.microgrid.core.study;

/**
 * How well the future is known. PV errors are relative standard deviations (Sun and others, equations 5–8).
 *
 * @param perfect whether PV and real-time prices are known exactly, which they never are
 * @param spreadHalfLifeHours how fast the present gap between the two markets is expected to close
 */
public record Foresight(
        boolean perfect, double dayAheadPvError, double stepPvError, double spreadHalfLifeHours, long seed) {}
