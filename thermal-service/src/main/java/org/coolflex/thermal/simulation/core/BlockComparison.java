package org.coolflex.thermal.simulation.core;

import static org.coolflex.thermal.simulation.core.Reporting.rounded;

import java.util.DoubleSummaryStatistics;
import org.coolflex.physics.district.Block;
import org.coolflex.thermal.simulation.core.HeatStudyResult.Rise;
import org.coolflex.thermal.simulation.core.HeatStudyResult.StudiedBlock;

/** Follows one block through its runs with and without waste heat. */
final class BlockComparison {
    private final Block block;
    private final Reporting reporting;
    private final PowerMeter with;
    private final PowerMeter without;
    private final double[] canopyRiseK;
    private final DoubleSummaryStatistics canopyK = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics envelopeK = new DoubleSummaryStatistics();

    BlockComparison(Block block, Reporting reporting) {
        this.block = block;
        this.reporting = reporting;
        with = new PowerMeter(reporting);
        without = new PowerMeter(reporting);
        canopyRiseK = new double[reporting.size()];
    }

    void add(int step, Reading withWasteHeat, Reading withoutWasteHeat) {
        with.add(step, withWasteHeat.powerKw());
        without.add(step, withoutWasteHeat.powerKw());
        double riseK = withWasteHeat.canopyC() - withoutWasteHeat.canopyC();
        canopyRiseK[reporting.interval(step)] = rounded(riseK);
        canopyK.accept(riseK);
        envelopeK.accept(withWasteHeat.envelopeC() - withoutWasteHeat.envelopeC());
    }

    StudiedBlock result() {
        return new StudiedBlock(
                block.id(),
                rounded(block.planDensity()),
                rounded(block.floorAreaM2() / block.siteAreaM2()),
                rounded(block.meanHeightM()),
                rounded(canopyK.getMax()),
                rounded(canopyK.getAverage()),
                rounded(envelopeK.getMax()),
                rounded(envelopeK.getAverage()),
                Rise.of(with.peakKw(), without.peakKw()),
                Rise.of(with.energyKwh(), without.energyKwh()),
                canopyRiseK);
    }
}
