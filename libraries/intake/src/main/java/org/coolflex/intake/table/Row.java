package org.coolflex.intake.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.intake.text.Words;

/** A row of data. Whatever cannot be read is refused with the row, the column, the value and the fix. */
public final class Row {
    private final Table table;
    private final Cells cells;

    Row(Table table, Cells cells) {
        this.table = table;
        this.cells = cells;
    }

    /** The row's number as a spreadsheet shows it. */
    public int rowNumber() {
        return cells.number();
    }

    /** The cell's trimmed text, which is empty if the table lacks the column. */
    public String cell(Column column) {
        return cells.get(table.index(column));
    }

    /** Whether the cell holds a value: it is neither empty nor a mark such as "n/a" or "-". NaN counts as a value. */
    public boolean has(Column column) {
        return !Words.isNoValue(cell(column));
    }

    /** The cell's text, which must not be empty. */
    public String text(Column column) {
        String text = cell(column);
        if (text.isEmpty()) {
            throw error(column, "is empty; give a value");
        }
        return text;
    }

    public Optional<String> optionalText(Column column) {
        return Optional.of(cell(column)).filter(text -> !text.isEmpty());
    }

    /** The cell as a finite number, in the column's unit. */
    public double number(Column column) {
        double plain = table.numbers().plain(cells, table.index(column));
        return Double.isNaN(plain) || table.sourceUnit(column) != null
                ? decimal(column).doubleValue()
                : plain;
    }

    public OptionalDouble optionalNumber(Column column) {
        return has(column) ? OptionalDouble.of(number(column)) : OptionalDouble.empty();
    }

    /** The cell as an exact number, for money. */
    public BigDecimal decimal(Column column) {
        Quantity quantity = table.numbers().read(cells, table.index(column)).orElseThrow(() -> notANumber(column));
        BigDecimal value = inWantedUnit(column, quantity);
        if (Double.isInfinite(value.doubleValue())) {
            throw error(column, "is too large; " + wanted(column));
        }
        return value;
    }

    /** As {@link #decimal}, for an amount that may carry a currency sign. Nothing is converted. */
    public BigDecimal money(Column column) {
        return table.numbers()
                .read(cells, table.index(column))
                .filter(Quantity::isMoney)
                .map(Quantity::value)
                .orElseGet(() -> decimal(column));
    }

    /** The cell as a whole number; 12.0 is one. */
    public int integer(Column column) {
        double value = number(column);
        if (value != (int) value) {
            throw error(column, "is not a whole number within ±2 billion; give one");
        }
        return (int) value;
    }

    /** The cell as true or false, yes or no, on or off, 1 or 0. */
    public boolean bool(Column column) {
        return Words.truth(cell(column)).orElseThrow(() -> error(column, Words.NO_TRUTH));
    }

    /** Names the cell for a message or a warning: {@code row 14, height}. */
    public String where(Column column) {
        return "row " + rowNumber() + ", " + table.header(column);
    }

    /** Returns the error {@code row 14, height: "-3" } followed by the complaint: "is negative; give metres". */
    public InvalidInputException error(Column column, String complaint) {
        String text = cell(column);
        return new InvalidInputException(
                where(column) + ": " + (text.isEmpty() ? "the cell" : Texts.quote(text)) + " " + complaint);
    }

    private BigDecimal inWantedUnit(Column column, Quantity quantity) {
        Unit wanted = column.unit();
        if (quantity.unit().isEmpty()) {
            Unit source = table.sourceUnit(column);
            return wanted == null || source == null ? quantity.value() : wanted.from(source, quantity.value());
        }
        Unit written = wanted == null ? null : wanted.relative(quantity.unit()).orElse(null);
        if (wanted == null || written == null) {
            throw error(column, "is not a number; " + wanted(column));
        }
        table.warnings()
                .add(
                        "Values of " + table.header(column) + " written with a unit were read in " + wanted.label(),
                        "row " + rowNumber() + ", " + Texts.quote(cell(column)));
        return wanted.from(written, quantity.value());
    }

    private InvalidInputException notANumber(Column column) {
        String text = cell(column);
        if (Numbers.isAmbiguous(text)) {
            return error(
                    column,
                    "could have decimals or thousands, and the other numbers do not settle which; leave out the"
                            + " thousands separator, or add a fourth decimal");
        }
        return error(column, (text.isEmpty() ? "is empty; " : "is not a number; ") + wanted(column));
    }

    private static String wanted(Column column) {
        Unit unit = column.unit();
        return unit == null ? "give a plain number" : "give " + unit.label();
    }
}
