package org.coolflex.thermal.simulation.core;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the waste heat of air conditioners does to a district. A rise is the run with waste heat less the run without.
 *
 * @param maxCanopyRiseK the largest rise in any block at any step, and likewise {@code maxEnvelopeRiseK}
 * @param reportMinutes the length of an interval in the series
 */
public record HeatStudyResult(
        double maxCanopyRiseK,
        double maxEnvelopeRiseK,
        Rise peakKw,
        Rise energyKwh,
        DensityCorrelations correlation,
        int reportMinutes,
        HeatStudySeries series,
        List<StudiedBlock> blocks,
        List<String> warnings) {

    /** A quantity in both runs; the percentage is of the run without waste heat, and absent if that is nought. */
    public record Rise(
            double withWasteHeat,
            double withoutWasteHeat,
            double rise,
            @Nullable Double risePercent) {
        static Rise of(double with, double without) {
            Double percent = without > 0 ? Reporting.rounded(100 * (with - without) / without) : null;
            return new Rise(with, without, Reporting.rounded(with - without), percent);
        }
    }

    /** How the blocks' rises go with two measures of density: footprint, and floor area, over site area. */
    public record DensityCorrelations(Correlations planDensity, Correlations floorAreaRatio) {}

    /**
     * Pearson's r across blocks for the largest canopy and envelope rises and the percentage rises of peak and energy.
     * Each is absent where there are fewer than three blocks, or they do not differ.
     */
    public record Correlations(
            @Nullable Double canopy,
            @Nullable Double envelope,
            @Nullable Double peak,
            @Nullable Double energy) {}

    /** The start of each interval, and the means over it. */
    public record HeatStudySeries(
            List<OffsetDateTime> time, double[] outdoorC, double[] withWasteHeatKw, double[] withoutWasteHeatKw) {}

    /**
     * One block's density and rises.
     *
     * @param canopyRiseK the rise at the end of each interval
     */
    public record StudiedBlock(
            String id,
            double planDensity,
            double floorAreaRatio,
            double meanHeightM,
            double maxCanopyRiseK,
            double meanCanopyRiseK,
            double maxEnvelopeRiseK,
            double meanEnvelopeRiseK,
            Rise peakKw,
            Rise energyKwh,
            double[] canopyRiseK) {}
}
