package org.coolflex.evaluation.series.file;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.time.TimeColumn;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.platform.profile.Measure;

/** Reads a table's rows into one reading for each time, in order. */
final class Readings {
    private record Cell(int row, double value) {}

    private Readings() {}

    static List<Reading> of(
            SeriesTable table, TimeLayout layout, Column value, SeriesSettings series, Warnings warnings) {
        TimeSettings settings = series.times();
        var timeColumn = new TimeColumn(table.table(), layout.time(), layout.date());
        TimeColumn endColumn = layout.end() == null ? null : new TimeColumn(table.table(), layout.end());
        List<Cell> cells = new ArrayList<>();
        table.forEach(row -> {
            if (cells.size() == SeriesReader.MOST_VALUES) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "a series may have %,d rows, and row %d is one more; split the file, or set where",
                        SeriesReader.MOST_VALUES,
                        row.rowNumber()));
            }
            timeColumn.add(row);
            if (endColumn != null) {
                endColumn.add(row);
            }
            if (!row.has(value)) {
                warnings.add("Rows without a value were left out", row.where(value));
            }
            cells.add(new Cell(row.rowNumber(), valueOf(row, value, series.unit())));
        });
        List<OffsetDateTime> times = layout.stamps() == Stamps.END
                ? timeColumn.resolveEnds(settings, warnings)
                : timeColumn.resolve(settings, warnings);
        List<OffsetDateTime> ends = endColumn == null ? null : endColumn.resolveEnds(settings, warnings);
        List<Reading> readings = IntStream.range(0, cells.size())
                .mapToObj(i -> new Reading(
                        cells.get(i).row(),
                        times.get(i),
                        ends == null ? null : ends.get(i),
                        cells.get(i).value()))
                .toList();
        List<Reading> sorted = readings.stream()
                .sorted(Comparator.comparingLong(Reading::second))
                .toList();
        if (!sorted.equals(readings)) {
            warnings.add("The rows were not in order of time and were sorted");
        }
        return withoutRepeats(sorted, table, value, warnings);
    }

    private static double valueOf(Row row, Column value, SeriesUnit unit) {
        // Loggers and numerical programs write NaN for a missing reading.
        if (!row.has(value) || row.cell(value).equalsIgnoreCase("NaN")) {
            return Double.NaN;
        }
        return unit.measure() == Measure.PRICE ? row.money(value).doubleValue() : row.number(value);
    }

    private static List<Reading> withoutRepeats(
            List<Reading> sorted, SeriesTable table, Column value, Warnings warnings) {
        List<Reading> kept = new ArrayList<>();
        for (Reading reading : sorted) {
            Reading previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (previous == null || previous.second() != reading.second()) {
                kept.add(reading);
            } else if (!previous.isKnown()) {
                kept.set(kept.size() - 1, reading);
            } else if (previous.value() == reading.value()) {
                warnings.add("Repeated rows were left out", "row " + reading.row());
            } else if (reading.isKnown()) {
                throw new InvalidInputException("rows %d and %d give different values for %s; %s"
                        .formatted(
                                previous.row(),
                                reading.row(),
                                reading.time(),
                                remedy(table, value, previous, reading)));
            }
        }
        return kept;
    }

    /** If a label tells the two rows apart, the file holds several series. Names are suggested before numbers. */
    private static String remedy(SeriesTable table, Column value, Reading first, Reading second) {
        List<Row> rivals = new ArrayList<>();
        table.forEach(row -> {
            if (row.rowNumber() == first.row() || row.rowNumber() == second.row()) {
                rivals.add(row);
            }
        });
        boolean atMidnight = first.time().toLocalTime().equals(LocalTime.MIDNIGHT);
        String valueHeader = table.table().header(value);
        return table
                .columns(column ->
                        !rivals.get(0).cell(column).equals(rivals.get(1).cell(column))
                                && !table.table().header(column).equals(valueHeader)
                                && !TimeLayout.isTemporal(table, column))
                .stream()
                .min(Comparator.comparing((Column column) -> ValueColumn.isMeasured(table, column))
                        .thenComparing(
                                column -> rivals.get(0).cell(column).chars().noneMatch(Character::isLetter)))
                .map(label ->
                        "if the file holds several series, choose one with where=%s:%s (that column has %s); %sotherwise keep one row for each time"
                                .formatted(
                                        table.table().header(label),
                                        rivals.get(0).cell(label),
                                        table.values(label),
                                        atMidnight && ValueColumn.isMeasured(table, label)
                                                ? "if it is the time of day, write it like 14:00; "
                                                : ""))
                .orElse(
                        "keep one row for each time, or, if the clocks went back then, set timeZone to a region such as America/New_York");
    }
}
