package org.coolflex.intake.geo;

import java.util.List;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Something that a footprint file may say of a building, as a GeoJSON property or a table's column.
 *
 * @param names matched without regard to case or punctuation; where a file has several, the earliest wins
 * @param unit what its numbers are read in, from any related unit that the name or the value gives
 */
public record Property(List<String> names, @Nullable Unit unit) {
    public static Property named(String... names) {
        return new Property(List.of(names), null);
    }

    public Property in(Unit wanted) {
        return new Property(names, wanted);
    }

    public String name() {
        return names.get(0);
    }

    Column column() {
        Column column = Column.optional(name(), names.stream().skip(1).toArray(String[]::new));
        return unit == null ? column : column.in(unit);
    }
}
