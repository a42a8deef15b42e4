package org.coolflex.evaluation.series.file;

import java.time.Duration;
import java.util.List;
import org.coolflex.intake.time.TimeSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file. Whatever is null is worked out from the file, or asked for.
 *
 * @param where conditions of the form {@code column:value}, all of which a row must meet
 * @param interval the longest that a row holds
 * @param cumulative whether the values are a meter's running total
 */
public record SeriesSettings(
        SeriesUnit unit,
        @Nullable String column,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        List<String> where,
        TimeSettings times,
        @Nullable Stamps stamps,
        @Nullable Duration interval,
        @Nullable Boolean cumulative) {}
