package org.coolflex.intake.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A user's table, CSV or xlsx, however it was saved. Rows are streamed, as often as wanted, and nothing stays open.
 *
 * <pre>{@code
 * static final Column ID = Column.required("unit_id", "id");
 * static final Column POWER = Column.optional("power_kw").in(Unit.KILOWATT);
 *
 * Table.open(file, List.of(ID, POWER), warnings).forEach(row -> add(row.text(ID), row.optionalNumber(POWER)));
 * }</pre>
 */
public final class Table {
    private final Header header;
    private final Warnings warnings;
    private final Numbers numbers;
    private final @Nullable Cells units;
    private final Map<Column, Place> places = new HashMap<>();
    private final Map<Column, Unit> sourceUnits = new HashMap<>();
    private final List<Column> others = new ArrayList<>();

    private Table(Header header, Warnings warnings) {
        this.header = header;
        this.warnings = warnings;
        this.numbers = new Numbers(header.sheet(), header.names().number());
        this.units = header.hasUnitsRow() ? header.next() : null;
        if (units != null) {
            warnings.add("Row " + units.number() + " was read as the units of the columns");
        }
    }

    /** Finds the header and the columns, and refuses a file that is no table or lacks a required column. */
    public static Table open(Path file, List<Column> columns, Warnings warnings) {
        return open(Sheet.allOf(file, "a CSV or xlsx table", warnings), columns, warnings);
    }

    /** The same, for a caller that takes other formats too and has looked at the sheets already. */
    public static Table open(List<Sheet> sheets, List<Column> columns, Warnings warnings) {
        Table table = new Table(Header.find(sheets, columns), warnings);
        if (sheets.size() > 1 && table.header.sheet() instanceof XlsxSheet sheet) {
            warnings.add("The workbook has several sheets; only " + Texts.quote(sheet.name()) + " was read");
        }
        columns.forEach(column -> table.header.locate(column).ifPresent(place -> table.bind(column, place)));
        table.require(columns.stream().filter(Column::isRequired).toList());
        table.bindOthers();
        return table;
    }

    /**
     * Reads a format whose columns have places instead of names.
     *
     * @param afterRow the last row above the data
     * @param width the most cells that a row may have
     * @param positions each column's place, from 0
     */
    public static Table byPosition(
            Sheet sheet, int afterRow, int width, Map<Column, Integer> positions, Warnings warnings) {
        Cells names = new Cells(afterRow, Collections.nCopies(width, "?"), new BitSet());
        Table table = new Table(new Header(sheet, names, null), warnings);
        positions.forEach((column, index) -> table.bind(column, new Place(index, column.name(), "")));
        return table;
    }

    /** Passes each row of data to the action, in the file's order. A table without any is refused. */
    public void forEach(Consumer<Row> action) {
        int afterRow = (units == null ? header.names() : units).number();
        Body.read(header, afterRow, warnings, cells -> action.accept(new Row(this, cells)));
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Refuses the table unless it has all of these columns. */
    public void require(List<Column> columns) {
        List<String> missing = columns.stream()
                .filter(column -> !has(column))
                .map(Column::name)
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException("the table has no column named " + String.join(" and none named ", missing)
                    + "; its header (row " + header.names().number() + ") has " + header.listing());
        }
    }

    /** The file's columns that were not asked for, named as the file names them. Rows can be read by these too. */
    public List<Column> otherColumns() {
        return List.copyOf(others);
    }

    /** Warns of the columns that were not asked for, so that a misspelt optional one does not pass unseen. */
    public void warnOfOtherColumns() {
        others.forEach(column -> warnings.add("Unknown columns were ignored", Texts.quote(column.name())));
    }

    /** The column's name in the file, or its declared name if the file lacks it. */
    public String header(Column column) {
        Place place = places.get(column);
        return place == null ? column.name() : place.header();
    }

    /** The unit that the file gives for the column, in its header or in a row of units, as it is written there. */
    public Optional<String> statedUnit(Column column) {
        return Optional.ofNullable(places.get(column)).map(Place::unit).filter(unit -> !unit.isEmpty());
    }

    int index(Column column) {
        Place place = places.get(column);
        return place == null ? -1 : place.index();
    }

    /** The unit of the column's bare numbers, where that is not the one wanted. */
    @Nullable Unit sourceUnit(Column column) {
        return sourceUnits.get(column);
    }

    Numbers numbers() {
        return numbers;
    }

    Warnings warnings() {
        return warnings;
    }

    private void bind(Column column, Place found) {
        String written = found.unit().isEmpty() && units != null ? units.get(found.index()) : found.unit();
        places.put(column, new Place(found.index(), found.header(), written));
        Unit wanted = column.unit();
        if (wanted == null || Names.key(written).isEmpty()) {
            return;
        }
        Unit source = wanted.relative(written)
                .orElseThrow(() -> new InvalidInputException("column " + Texts.quote(found.header()) + ": the unit "
                        + Texts.quote(written) + " is not known here; give " + wanted.label()));
        if (source != wanted) {
            sourceUnits.put(column, source);
            warnings.add("Column " + Texts.quote(found.header()) + " was converted from " + source.label() + " to "
                    + wanted.label());
        }
    }

    private void bindOthers() {
        List<Integer> taken = places.values().stream().map(Place::index).toList();
        for (int i = 0; i < header.names().width(); i++) {
            String name = header.names().get(i);
            if (!name.isEmpty() && !taken.contains(i)) {
                Column other = Column.optional(name);
                others.add(other);
                bind(other, new Place(i, name, ""));
            }
        }
    }
}
