package org.coolflex.thermal.simulation.core;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coolflex.physics.district.District;
import org.coolflex.thermal.simulation.core.HeatStudyResult.Correlations;
import org.coolflex.thermal.simulation.core.HeatStudyResult.DensityCorrelations;
import org.coolflex.thermal.simulation.core.HeatStudyResult.HeatStudySeries;
import org.coolflex.thermal.simulation.core.HeatStudyResult.Rise;
import org.coolflex.thermal.simulation.core.HeatStudyResult.StudiedBlock;
import org.jspecify.annotations.Nullable;

/** Runs a district's baseline with and without waste heat, each from its own warm-up, and compares them step by step. */
public final class HeatStudy {
    private HeatStudy() {}

    /** The watcher sees the run with waste heat. */
    public static HeatStudyResult run(
            District district, Reporting reporting, BuildingWatcher watcher, DoubleConsumer progress) {
        DistrictRun withRun = new DistrictRun(district, reporting.weather(), true, watcher);
        DistrictRun withoutRun = new DistrictRun(district, reporting.weather(), false, BuildingWatcher.NOBODY);
        List<BlockComparison> comparisons = district.blocks().stream()
                .map(block -> new BlockComparison(block, reporting))
                .toList();
        PowerMeter with = new PowerMeter(reporting);
        PowerMeter without = new PowerMeter(reporting);
        int steps = reporting.weather().steps();
        for (int step = 0; step < steps; step++) {
            progress.accept((double) step / steps);
            List<Reading> withReadings = withRun.next();
            List<Reading> withoutReadings = withoutRun.next();
            for (int b = 0; b < comparisons.size(); b++) {
                comparisons.get(b).add(step, withReadings.get(b), withoutReadings.get(b));
            }
            with.add(step, Reading.totalKw(withReadings));
            without.add(step, Reading.totalKw(withoutReadings));
        }
        List<StudiedBlock> blocks =
                comparisons.stream().map(BlockComparison::result).toList();
        return new HeatStudyResult(
                blocks.stream().mapToDouble(StudiedBlock::maxCanopyRiseK).max().orElseThrow(),
                blocks.stream()
                        .mapToDouble(StudiedBlock::maxEnvelopeRiseK)
                        .max()
                        .orElseThrow(),
                Rise.of(with.peakKw(), without.peakKw()),
                Rise.of(with.energyKwh(), without.energyKwh()),
                new DensityCorrelations(
                        correlations(blocks, StudiedBlock::planDensity),
                        correlations(blocks, StudiedBlock::floorAreaRatio)),
                reporting.minutes(),
                new HeatStudySeries(reporting.times(), reporting.outdoorC(), with.powerKw(), without.powerKw()),
                blocks,
                reporting.warnings());
    }

    private static Correlations correlations(List<StudiedBlock> blocks, ToDoubleFunction<StudiedBlock> density) {
        return new Correlations(
                correlation(blocks, density, StudiedBlock::maxCanopyRiseK),
                correlation(blocks, density, StudiedBlock::maxEnvelopeRiseK),
                percentCorrelation(blocks, density, StudiedBlock::peakKw),
                percentCorrelation(blocks, density, StudiedBlock::energyKwh));
    }

    /** Blocks that use no cooling have no percentage, and are left out. */
    private static @Nullable Double percentCorrelation(
            List<StudiedBlock> blocks, ToDoubleFunction<StudiedBlock> density, Function<StudiedBlock, Rise> rise) {
        List<StudiedBlock> cooled = blocks.stream()
                .filter(block -> rise.apply(block).risePercent() != null)
                .toList();
        return correlation(
                cooled,
                density,
                block -> Objects.requireNonNull(rise.apply(block).risePercent()));
    }

    private static @Nullable Double correlation(
            List<StudiedBlock> blocks, ToDoubleFunction<StudiedBlock> x, ToDoubleFunction<StudiedBlock> y) {
        return Pearson.correlation(
                blocks.stream().mapToDouble(x).toArray(),
                blocks.stream().mapToDouble(y).toArray());
    }
}
