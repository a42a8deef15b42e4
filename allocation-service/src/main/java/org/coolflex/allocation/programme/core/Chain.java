package org.coolflex.allocation.programme.core;

import java.util.Arrays;

/** One equivalent building with its microclimate through time: the part of the programme that a block owns. */
public record Chain(Dynamics dynamics, Limits limits, double floorM2, double siteM2) {

    public Chain with(Limits other) {
        return new Chain(dynamics, other, floorM2, siteM2);
    }

    public double kwPerK() {
        return dynamics.kwPerK();
    }

    public double[] indoorK(double[] deviationKw) {
        return dynamics.response(Dynamics.INDOOR, deviationKw, 0);
    }

    /** The cost of one kelvin indoors, either way, for one step (Zhang, Hui and Song, equation 14). */
    double discomfortPerK(Prices prices, double stepHours) {
        return prices.discomfortPerM2KH() * floorM2 * stepHours;
    }

    /** Outdoor heating (equation 15) is linear in power, so each step's kilowatt has a fixed cost. */
    double[] outdoorHeatPerKw(Prices prices, double stepHours) {
        double[] perK = new double[dynamics.steps()];
        Arrays.fill(perK, prices.outdoorHeatPerM2KH() * siteM2 * stepHours);
        return dynamics.sensitivity(Dynamics.CANOPY, perK, 0);
    }

    /** Discomfort and outdoor heating together. */
    public double cost(double[] deviationKw, Prices prices, double stepHours) {
        double[] indoorK = indoorK(deviationKw);
        double[] heatPerKw = outdoorHeatPerKw(prices, stepHours);
        double cost = 0;
        for (int t = 0; t < indoorK.length; t++) {
            cost += discomfortPerK(prices, stepHours) * Math.abs(indoorK[t]) + heatPerKw[t] * deviationKw[t];
        }
        return cost;
    }
}
