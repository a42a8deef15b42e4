package org.coolflex.evaluation.series;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Duration;
import java.util.List;
import org.coolflex.evaluation.series.file.SeriesSettings;
import org.coolflex.evaluation.series.file.SeriesUnit;
import org.coolflex.evaluation.series.file.Stamps;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.time.TimeSettings;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** The settings of an upload. */
@ParameterObject
record SeriesQuery(
        @Parameter(
                description = "Of the file's values: W, kW, MW, Wh, kWh, MWh, perKwh, perMwh, C, F or WPerM2",
                example = "perMwh",
                required = true)
        @Nullable String unit,

        @Parameter(description = "A label of your own") @Nullable String name,

        @Parameter(description = "The column of values, if several hold numbers") @Nullable String column,

        @Parameter(description = "The column of times, if several hold them") @Nullable String timeColumn,

        @Parameter(description = "The column of dates, if timeColumn holds only times of day") @Nullable String dateColumn,

        @Parameter(
                description = "Keeps only the rows with column:value, such as pnode_name:WESTERN HUB. May be repeated")
        String @Nullable [] where,

        @Parameter(
                description = "The zone of times without an offset, and the one in which times are shown",
                example = "America/New_York")
        @Nullable String timeZone,

        @Parameter(description = "day-first or month-first, for dates that could be either") @Nullable String dateOrder,

        @Parameter(
                description =
                        "Whether a time is the start or the end of its interval. The start, unless the header or a 24:00 says otherwise")
        @Nullable Stamps stamps,

        @Parameter(
                description =
                        "How long a row holds, unless the next comes sooner. By default it follows from the spacing of the rows")
        @Nullable Integer intervalMinutes,

        @Parameter(description = "Whether energy is a meter's running total") @Nullable Boolean cumulative) {

    SeriesSettings settings() {
        if (intervalMinutes != null && intervalMinutes < 1) {
            throw new InvalidInputException("intervalMinutes: " + intervalMinutes + " is too short; give 1 or more");
        }
        return new SeriesSettings(
                SeriesUnit.parse(unit),
                column,
                timeColumn,
                dateColumn,
                where == null ? List.of() : List.of(where),
                TimeSettings.parse(timeZone, dateOrder),
                stamps,
                intervalMinutes == null ? null : Duration.ofMinutes(intervalMinutes),
                cumulative);
    }
}
