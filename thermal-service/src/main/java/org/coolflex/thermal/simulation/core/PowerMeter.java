package org.coolflex.thermal.simulation.core;

import java.time.OffsetDateTime;

/** Energy, peak and mean power by interval, from the power of every computed step. */
final class PowerMeter {
    private final Reporting reporting;
    private final double[] meanKw;
    private double energyKwh;
    private double peakKw;
    private int peakStep;

    PowerMeter(Reporting reporting) {
        this.reporting = reporting;
        this.meanKw = new double[reporting.size()];
    }

    void add(int step, double powerKw) {
        meanKw[reporting.interval(step)] += reporting.share(step) * powerKw;
        energyKwh += powerKw * reporting.weather().stepHours();
        if (powerKw > peakKw) {
            peakKw = powerKw;
            peakStep = step;
        }
    }

    double[] powerKw() {
        return Reporting.rounded(meanKw);
    }

    double energyKwh() {
        return Reporting.rounded(energyKwh);
    }

    double peakKw() {
        return Reporting.rounded(peakKw);
    }

    OffsetDateTime peakTime() {
        return reporting.timeOf(peakStep);
    }
}
