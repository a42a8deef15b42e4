package org.coolflex.evaluation.fleet.core;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Table;

/** Reads a fleet from a table with a row for each unit, one row at a time. */
public final class FleetReader {
    static final Column ID = Column.required("unit_id", "id", "unit", "device_id");

    private static final int LONGEST_ID = 128;
    private static final double HIGHEST_USUAL_EER = 8;
    private static final double RESISTANCE_MISMATCH = 0.05;

    private final Fleet fleet = new Fleet();
    private final Map<String, Integer> rowOfId = new HashMap<>();
    private final List<Attribute> given;
    private final Warnings warnings;
    private long bytes;

    private FleetReader(Table table, Warnings warnings) {
        this.given = Stream.of(Attribute.values())
                .filter(attribute -> table.has(attribute.column()))
                .toList();
        this.warnings = warnings;
    }

    /** Tells {@code growth} after each row about how many bytes the fleet takes so far; it may throw. */
    public static Fleet read(Path file, Warnings warnings, LongConsumer growth) {
        List<Column> columns = Stream.concat(
                        Stream.of(ID), Stream.of(Attribute.values()).map(Attribute::column))
                .toList();
        Table table = Table.open(file, columns, warnings);
        table.warnOfOtherColumns();
        FleetReader reader = new FleetReader(table, warnings);
        table.forEach(row -> {
            reader.add(row);
            growth.accept(reader.bytes);
        });
        return reader.fleet;
    }

    static InvalidInputException repeated(Row row, int earlierRow) {
        return row.error(ID, "repeats row " + earlierRow + "; give each unit once");
    }

    private void add(Row row) {
        String id = row.text(ID);
        if (id.length() > LONGEST_ID) {
            throw row.error(ID, "is too long; give at most " + LONGEST_ID + " characters");
        }
        if (fleet.size() == Fleet.MOST_UNITS) {
            throw row.error(ID, "is beyond the limit of " + Fleet.MOST_UNITS + " units; split the fleet");
        }
        Integer earlierRow = rowOfId.putIfAbsent(id, row.rowNumber());
        if (earlierRow != null) {
            throw repeated(row, earlierRow);
        }
        int unit = fleet.add(id);
        bytes += Fleet.UNIT_BYTES + 2L * id.length();
        for (Attribute attribute : given) {
            if (attribute == Attribute.SETPOINT || row.has(attribute.column())) {
                fleet.set(attribute, unit, attribute.read(row, attribute.column()));
            }
        }
        takeWall(row, unit);
        warnOfDoubts(row, unit);
    }

    private void takeWall(Row row, int unit) {
        if (!hasAny(Attribute.WALL, unit)) {
            return;
        }
        for (Attribute part : Attribute.WALL) {
            if (!fleet.has(part, unit)) {
                throw row.error(part.column(), "has no value; give all four wall columns, or none");
            }
        }
        double resistance = Objects.requireNonNull(fleet.wall(unit)).resistanceKPerKw();
        if (Math.abs(fleet.get(Attribute.RESISTANCE, unit) / resistance - 1) > RESISTANCE_MISMATCH) {
            warn("resistance_k_per_kw disagrees with the wall columns, which were used", row);
        }
        fleet.set(Attribute.RESISTANCE, unit, resistance);
    }

    private void warnOfDoubts(Row row, int unit) {
        if (!fleet.isSurveyed(unit) && hasAny(Attribute.SURVEY, unit)) {
            warn("Units with only some of resistance_k_per_kw, capacity_kj_per_k and eer count as unsurveyed", row);
        }
        if (fleet.get(Attribute.EER, unit) > HIGHEST_USUAL_EER) {
            warn("An eer above 8 was taken as kW per kW; if it is in Btu/Wh, divide it by 3.412", row);
        }
        if (fleet.get(Attribute.POWER, unit) > 1.2 * fleet.get(Attribute.RATED, unit)) {
            warn("power_kw is more than a fifth above rated_kw", row);
        }
    }

    private boolean hasAny(List<Attribute> attributes, int unit) {
        for (Attribute attribute : attributes) {
            if (fleet.has(attribute, unit)) {
                return true;
            }
        }
        return false;
    }

    private void warn(String message, Row row) {
        warnings.add(message, "row " + row.rowNumber());
    }
}
