package org.coolflex.system.allocation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The heat balances of one block at the default parameters, in SI units, from its geometry alone. It uses none of the
 * product's code: explicit Euler steps of ten seconds, with only the stiff canopy taken implicitly.
 */
final class PlainBlock {

    private static final double DT = 10;
    private static final int TICKS_IN_STEP = 60;
    private static final double AIR = 1.29 * 1006;
    private static final double SLAB = 800 * 900 * 0.4;
    private static final double U = 1.5;
    private static final double COP = 3.6;

    private final double[] footprint;
    private final double[] wall;
    private final double[] volume;
    private final double[] floor;
    private final double site;
    private final double open;
    private final double sunShare;
    private final double canopyCapacity;
    private final double[] envelope;
    private final double[] indoor;
    private double ground;
    private double canopy;

    /** Warms up through the given steps, with thermostats at 24 °C. */
    PlainBlock(JsonNode block, JsonNode warmUp) {
        footprint = column(block, "footprintM2");
        wall = column(block, "wallM2");
        floor = column(block, "floorAreaM2");
        double[] height = column(block, "heightM");
        volume = IntStream.range(0, height.length)
                .mapToDouble(i -> footprint[i] * height[i])
                .toArray();
        site = block.path("siteAreaM2").asDouble();
        double built = Arrays.stream(footprint).sum();
        double allVolume = Arrays.stream(volume).sum();
        open = site - built;
        sunShare = open / (open + Arrays.stream(wall).sum());
        canopyCapacity = AIR * (1.5 * allVolume / built * site - allVolume);
        canopy = warmUp.at("/0/outdoorC").asDouble();
        ground = canopy;
        envelope = new double[height.length];
        indoor = new double[height.length];
        Arrays.fill(envelope, canopy);
        Arrays.fill(indoor, 24);
        warmUp.forEach(weather -> step(weather, null));
    }

    double indoorC(int building) {
        return indoor[building];
    }

    /** Ten minutes at the given powers, or without them under the thermostats. */
    void step(JsonNode weather, double @Nullable [] powerKw) {
        double outdoor = weather.path("outdoorC").asDouble();
        double sun = weather.path("irradianceWPerM2").asDouble();
        double wind = weather.path("windMPerS").asDouble();
        for (int tick = 0; tick < TICKS_IN_STEP; tick++) {
            tick(outdoor, sun, wind, powerKw);
        }
    }

    private void tick(double outdoor, double sun, double wind, double @Nullable [] powerKw) {
        double h = 5.7 + 3.8 * wind;
        double exchange = AIR * open * Math.max(0.5, 0.5 * wind);
        double conductance = canopyCapacity / DT + exchange + h * open;
        double heat = canopyCapacity / DT * canopy + exchange * outdoor + 30 * site + h * open * ground;
        for (int i = 0; i < indoor.length; i++) {
            double area = footprint[i] + 0.7 * wall[i];
            double vent = AIR * volume[i] * 0.5 / 3600;
            double mass = 10 * AIR * volume[i];
            double through = U * area * (envelope[i] - indoor[i]);
            double load = through + 0.09 * wall[i] * sunShare * sun + vent * (canopy - indoor[i]) + 10 * floor[i];
            double rated = 1.5 * (21 * U * area + 12 * vent + 0.09 * wall[i] * 300 + 10 * floor[i]) / COP;
            double power = powerKw != null
                    ? 1000 * powerKw[i]
                    : Math.max(0, Math.min(rated, (load + mass * (indoor[i] - 24) / DT) / COP));
            conductance += vent + h * area;
            heat += vent * indoor[i] + h * area * envelope[i] + (1 + COP) * power;
            double radiation = (footprint[i] + 0.7 * wall[i] * sunShare) * (0.8 * sun - 60);
            envelope[i] += DT * (radiation + h * area * (canopy - envelope[i]) - through) / (SLAB * area);
            indoor[i] += DT * (load - COP * power) / mass;
        }
        ground += DT * (sunShare * (0.8 * 0.96 * sun - 60) + 2.5 * (20 - ground) + h * (canopy - ground)) / SLAB;
        canopy = heat / conductance;
    }

    private static double[] column(JsonNode block, String field) {
        return block.path("buildings")
                .valueStream()
                .mapToDouble(building -> building.path(field).asDouble())
                .toArray();
    }
}
