package org.coolflex.market.microgrid.core.realtime;

/**
 * What it costs to leave the day-ahead plan: {@code a1} to {@code a5} of Sun and others' equation 32, each for a squared
 * kW, kWh or kelvin in one step.
 */
public record Tracking(double charge, double discharge, double roomPower, double batteryLevel, double roomTemperature) {
    public static final Tracking PAPER = new Tracking(2e-5, 2e-5, 4e-3, 4e-6, 1e-3);
}
