package org.coolflex.benchmarks.allocation;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.testing.SharedData;

/** What the allocation benchmarks plan: Philadelphia's 18 July, with more at midday and less in the evening. */
final class Scenarios {

    static final OffsetDateTime DAY = OffsetDateTime.parse("2025-07-18T00:00-05:00");

    private Scenarios() {}

    static Path weatherFile() {
        return SharedData.file("philadelphia-tmy3.epw");
    }

    static Path suzhouFile() {
        return SharedData.file("suzhou-buildings.geojson");
    }

    static StepWeather weather(int stepMinutes) {
        var warnings = new Warnings();
        return Weather.read(weatherFile(), TimeSettings.NONE, warnings)
                .steps(DAY, stepMinutes, 24 * 60 / stepMinutes, warnings);
    }

    static List<Baseline> baselines(District district, StepWeather weather) {
        return Baseline.of(district, weather, () -> {});
    }

    static double peakKw(List<Baseline> blocks) {
        return Arrays.stream(Baseline.totalKw(blocks)).max().orElseThrow();
    }

    /** From 11:00 to 14:00, and from 18:00 to 21:00. */
    static List<Order> orders(StepWeather weather, double kw) {
        int hour = 60 / weather.stepMinutes();
        return List.of(
                new Order(11 * hour, 14 * hour, Direction.INCREASE, kw, kw),
                new Order(18 * hour, 21 * hour, Direction.REDUCE, kw, kw));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double medianSeconds(int runs, Runnable work) {
        return DoubleStream.generate(() -> seconds(work)).limit(runs).sorted().toArray()[runs / 2];
    }
}
