package org.coolflex.intake.weather;

import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Row;

/**
 * The weather in one row of a file.
 *
 * @param values one for each of {@link Variable#ALL}, NaN where missing
 */
record Reading(int row, double[] values) {
    /** A year of minutes, and some. */
    private static final int MAX_ROWS = 600_000;

    static Reading of(Row row, Warnings warnings) {
        if (row.rowNumber() > MAX_ROWS) {
            throw new InvalidInputException("the weather has more than 600,000 rows; send fewer years or longer steps");
        }
        return new Reading(
                row.rowNumber(),
                Variable.ALL.stream()
                        .mapToDouble(variable -> variable.read(row, warnings))
                        .toArray());
    }
}
