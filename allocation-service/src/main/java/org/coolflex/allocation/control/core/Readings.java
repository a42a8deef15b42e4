package org.coolflex.allocation.control.core;

/**
 * What the fleet reports at one moment, by unit.
 *
 * @param ageSeconds how long ago each reading was taken; NaN for a unit that sent none
 * @param meterKw the whole fleet's measured power; NaN without a meter
 */
public record Readings(double[] ageSeconds, double[] indoorC, boolean[] on, double meterKw) {}
