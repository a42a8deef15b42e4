package org.coolflex.benchmarks.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.thermal.example.ExampleWeather;
import org.coolflex.thermal.simulation.core.Reporting;

/** Horizons of ten-minute steps, as a job would read them. */
final class WeatherFiles {
    static final OffsetDateTime JULY_18 = OffsetDateTime.parse("2025-07-18T00:00-05:00");

    private WeatherFiles() {}

    static Reporting read(Path file, OffsetDateTime start, int hours, int reportMinutes) {
        Warnings warnings = new Warnings();
        Weather weather = Weather.read(file, TimeSettings.NONE, warnings);
        return new Reporting(
                start.toZonedDateTime(), reportMinutes, weather.steps(start, 10, 6 * hours, warnings), List.of());
    }

    static Reporting generatedDay() {
        try {
            Path file = Files.createTempFile("coolflex-weather", ".csv");
            Reporting day = read(Files.writeString(file, ExampleWeather.csv(JULY_18)), JULY_18, 24, 10);
            Files.delete(file);
            return day;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
