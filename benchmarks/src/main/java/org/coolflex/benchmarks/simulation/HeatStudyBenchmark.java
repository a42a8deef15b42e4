package org.coolflex.benchmarks.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.coolflex.physics.district.District;
import org.coolflex.testing.SharedData;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.simulation.core.BuildingWatcher;
import org.coolflex.thermal.simulation.core.HeatStudy;
import org.coolflex.thermal.simulation.core.HeatStudyResult;
import org.coolflex.thermal.simulation.core.Reporting;
import org.coolflex.thermal.simulation.core.SimulationResult;
import org.coolflex.thermal.simulation.core.Simulator;

/**
 * Suzhou's buildings in 13 blocks under Philadelphia's weather (both real, but not from one place), beside what Zhang,
 * Hui and Song report for Macau.
 */
public final class HeatStudyBenchmark {
    private HeatStudyBenchmark() {}

    public static void main(String[] args) {
        District district = DistrictReader.read(
                        SharedData.file("suzhou-buildings.geojson"),
                        new DistrictSettings(13, null, null, false, Map.of()))
                .model();
        Path weather = SharedData.file("philadelphia-tmy3.epw");
        Reporting day = WeatherFiles.read(weather, WeatherFiles.JULY_18, 24, 10);

        SimulationResult baseline = Simulator.run(district, day, true, BuildingWatcher.NOBODY, progress -> {});
        DoubleSummaryStatistics kw = Arrays.stream(baseline.series().powerKw()).summaryStatistics();
        System.out.printf(
                "18 July: %.1f to %.1f MW, %.0f MWh, %d buildings too warm%n",
                kw.getMin() / 1000, kw.getMax() / 1000, baseline.energyKwh() / 1000, baseline.buildingsTooWarm());
        print("As by default", HeatStudy.run(district, day, BuildingWatcher.NOBODY, progress -> {}));
        print(
                "With a tenth of the air exchange",
                HeatStudy.run(
                        district.overriddenBy(Map.of("stillExchangeMPerS", 0.05, "windExchangeShare", 0.05)),
                        day,
                        BuildingWatcher.NOBODY,
                        progress -> {}));

        Reporting year = WeatherFiles.read(weather, WeatherFiles.JULY_18.withDayOfYear(1), 8760, 30);
        long start = System.nanoTime();
        double energyKwh = Simulator.run(district, year, true, BuildingWatcher.NOBODY, progress -> {})
                .energyKwh();
        System.out.printf(
                "The whole year: %.1f GWh, simulated in %.1f s%n", energyKwh / 1e6, (System.nanoTime() - start) / 1e9);
    }

    private static void print(String title, HeatStudyResult study) {
        double largestPercent = study.blocks().stream()
                .mapToDouble(block ->
                        100 * block.energyKwh().rise() / block.energyKwh().withoutWasteHeat())
                .max()
                .orElseThrow();
        System.out.printf(
                """
                %s, waste heat adds
                  to the canopy up to %.2f K (paper 2.96), and to envelopes up to %.2f K (paper 2.81)
                  to the peak %.1f%%, to energy %.1f%%, and to one block's energy up to %.1f%%
                  r of the canopy's rise with plan density %.2f (paper 0.87), and with floor area ratio %.2f
                """,
                title,
                study.maxCanopyRiseK(),
                study.maxEnvelopeRiseK(),
                study.peakKw().risePercent(),
                study.energyKwh().risePercent(),
                largestPercent,
                study.correlation().planDensity().canopy(),
                study.correlation().floorAreaRatio().canopy());
    }
}
