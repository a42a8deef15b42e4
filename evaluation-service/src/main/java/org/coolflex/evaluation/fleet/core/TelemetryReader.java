package org.coolflex.evaluation.fleet.core;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.table.Unit;
import org.coolflex.intake.text.Texts;

/** Lays fresh readings over a fleet. Whatever the table leaves out keeps its earlier value. */
public final class TelemetryReader {
    private static final Column SETPOINT =
            Column.optional("setpoint_c", "set_point_c").in(Unit.CELSIUS);

    private TelemetryReader() {}

    public static void update(Fleet fleet, Path file, Warnings warnings) {
        List<Column> readings =
                Attribute.TELEMETRY.stream().map(TelemetryReader::column).toList();
        Table table = Table.open(
                file,
                Stream.concat(Stream.of(FleetReader.ID), readings.stream()).toList(),
                warnings);
        if (readings.stream().noneMatch(table::has)) {
            throw new InvalidInputException("the table has no readings; give at least one of the columns " + readings);
        }
        table.otherColumns()
                .forEach(other ->
                        warnings.add("Columns that are not telemetry were ignored", Texts.quote(other.name())));
        Map<String, Integer> unitOfId = new HashMap<>();
        IntStream.range(0, fleet.size()).forEach(unit -> unitOfId.put(fleet.id(unit), unit));
        int[] rowOfUnit = new int[fleet.size()];
        table.forEach(row -> {
            Integer unit = unitOfId.get(row.text(FleetReader.ID));
            if (unit == null) {
                throw row.error(FleetReader.ID, "is not in this fleet; to add units, upload a new fleet");
            }
            if (rowOfUnit[unit] > 0) {
                throw FleetReader.repeated(row, rowOfUnit[unit]);
            }
            rowOfUnit[unit] = row.rowNumber();
            for (Attribute attribute : Attribute.TELEMETRY) {
                if (row.has(column(attribute))) {
                    fleet.set(attribute, unit, attribute.read(row, column(attribute)));
                } else if (table.has(column(attribute)) && fleet.has(attribute, unit)) {
                    warnings.add("Empty cells keep their earlier readings", row.where(column(attribute)));
                }
            }
        });
        int silent = fleet.where(unit -> rowOfUnit[unit] == 0).length;
        if (silent > 0) {
            warnings.add(
                    silent + " of " + fleet.size() + " units are not in the table and keep their earlier readings");
        }
    }

    private static Column column(Attribute attribute) {
        return attribute == Attribute.SETPOINT ? SETPOINT : attribute.column();
    }
}
