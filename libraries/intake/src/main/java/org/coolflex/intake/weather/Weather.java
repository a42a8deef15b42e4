package org.coolflex.intake.weather;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Sheet;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.physics.district.StepWeather;

/**
 * The weather of one place, without gaps. The arrays have a value for each record of the timeline.
 *
 * @param irradianceWPerM2 global horizontal irradiance, the mean of the record
 */
public record Weather(
        Format format, Timeline timeline, double[] outdoorC, double[] irradianceWPerM2, double[] windMPerS) {

    /** The kind of file, which decides what a record's temperature and wind mean. */
    public enum Format {
        /** They are readings at the end of the record. */
        EPW,
        /** They hold from the record's start to its end. */
        TABLE
    }

    /** Reads an EPW file, or a table of time, temperature, irradiance and wind, to which the settings apply. */
    public static Weather read(Path file, TimeSettings settings, Warnings warnings) {
        List<Sheet> sheets =
                Sheet.allOf(file, "an EPW file, or a table of time, temperature, irradiance and wind", warnings);
        Optional<EpwHeader> header = EpwHeader.find(sheets);
        if (header.isEmpty()) {
            return WeatherTable.read(sheets, settings, warnings);
        }
        if (settings.zone() != null) {
            warnings.add("timeZone was not used: an EPW file gives its own, in its LOCATION line");
        }
        return EpwReader.read(header.get(), warnings);
    }

    /**
     * Returns the weather of {@code count} steps from {@code start}, and of the warm-up before it.
     *
     * @param stepMinutes a divisor of a day
     * @throws org.coolflex.intake.InvalidInputException naming the dates, if the weather lacks any of the steps
     */
    public StepWeather steps(OffsetDateTime start, int stepMinutes, int count, Warnings warnings) {
        return new Sampler(this, stepMinutes, warnings).steps(start, count);
    }
}
