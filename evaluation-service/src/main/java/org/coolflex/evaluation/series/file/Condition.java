package org.coolflex.evaluation.series.file;

import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.text.Texts;

/** One {@code where}: it picks a series out of a file that holds several. */
record Condition(Column column, String value) {
    static Condition parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 1) {
            throw new InvalidInputException(
                    "where: " + Texts.quote(text) + " is not column:value; write it like pnode_name:WESTERN HUB");
        }
        return new Condition(
                Column.optional(Texts.clean(text.substring(0, colon))), Texts.clean(text.substring(colon + 1)));
    }

    boolean holds(Row row) {
        return row.cell(column).equalsIgnoreCase(value);
    }
}
