package org.coolflex.intake.weather;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.assertj.core.data.Offset;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.physics.district.Conditions;
import org.junit.jupiter.api.io.TempDir;

/** Saves text as a Latin-1 file and reads it as weather. */
abstract class WeatherFixture {
    static final Offset<Double> ROUNDING = within(1e-9);

    final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    Weather read(String text) {
        try {
            Path file = Files.writeString(folder.resolve("upload"), text, StandardCharsets.ISO_8859_1);
            return Weather.read(file, TimeSettings.NONE, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Conditions> horizon(Weather weather, String start, int stepMinutes, int count) {
        return weather.steps(OffsetDateTime.parse(start), stepMinutes, count, warnings)
                .horizon();
    }
}
