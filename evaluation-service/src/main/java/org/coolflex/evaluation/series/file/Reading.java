package org.coolflex.evaluation.series.file;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One row of a file.
 *
 * @param end null unless the file has a column for it
 * @param value as the file writes it; NaN for an empty cell
 */
record Reading(int row, OffsetDateTime time, @Nullable OffsetDateTime end, double value) {
    long second() {
        return time.toEpochSecond();
    }

    boolean isKnown() {
        return !Double.isNaN(value);
    }
}
