package org.coolflex.thermal.simulation.core;

import java.time.OffsetDateTime;
import java.util.List;

/**
 * A district's baseline. Energy and peaks come from every computed step, however coarse the series are.
 *
 * @param reportMinutes the length of an interval in the series
 * @param buildingsTooWarm buildings whose air conditioning could not keep them below the top of their band throughout
 */
public record SimulationResult(
        double energyKwh,
        double peakKw,
        OffsetDateTime peakTime,
        int buildingsTooWarm,
        int reportMinutes,
        SimulationSeries series,
        List<SimulatedBlock> blocks,
        List<String> warnings) {

    /** The start of each interval, and the means over it. */
    public record SimulationSeries(List<OffsetDateTime> time, double[] outdoorC, double[] powerKw) {}

    /** A block's mean power over each interval, and its temperatures at the interval's end. */
    public record SimulatedBlock(
            String id,
            double energyKwh,
            double peakKw,
            int buildingsTooWarm,
            double[] powerKw,
            double[] canopyC,
            double[] envelopeC,
            double[] groundC,
            double[] indoorC) {}
}
