package org.coolflex.evaluation.series.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Quantity;
import org.coolflex.platform.profile.Measure;

/** Finds the column that holds a series' values. */
final class ValueColumn {
    private static final Set<String> LABEL_WORDS =
            Set.of("id", "nbr", "number", "no", "index", "version", "unnamed", "flag", "quality", "status");
    private static final Set<String> UNIT_HEADERS = Set.of("unit", "units", "uom", "unit of measure", "einheit", "单位");
    private static final Set<String> CENT_WORDS = Set.of("ct", "cent", "cents", "pence");

    private ValueColumn() {}

    static Column of(SeriesTable table, SeriesUnit unit, Warnings warnings) {
        Column column = table.named("column").orElseGet(() -> infer(table, unit, warnings));
        requireUnit(table, column, table.words(column), unit);
        if (unit.relativeIn(table.words(column)).isEmpty()) {
            for (Column units : table.columns(other -> UNIT_HEADERS.contains(String.join(" ", table.words(other))))) {
                table.cells(units).stream()
                        .flatMap(cell -> SeriesTable.wordsOf(cell).stream())
                        .filter(word -> word.length() > 1) // "Unit F" may be a flat.
                        .forEach(word -> requireUnit(table, units, List.of(word), unit));
            }
        }
        if (unit.measure() == Measure.PRICE && table.mentions(column, CENT_WORDS)) {
            warnings.add("The prices seem to be in cents or pence and were kept so; give all other prices alike");
        }
        return column;
    }

    private static void requireUnit(SeriesTable table, Column column, List<String> words, SeriesUnit unit) {
        Optional<SeriesUnit> stated = unit.relativeIn(words);
        if (stated.isPresent() && stated.get() != unit) {
            throw new InvalidInputException("unit: it is %s, but the column %s says %s; correct the setting or the file"
                    .formatted(
                            unit.spelling(),
                            table.headers(List.of(column)),
                            stated.get().spelling()));
        }
    }

    /** Whether the column's numbers could be measurements, rather than times or labels. */
    static boolean isMeasured(SeriesTable table, Column column) {
        return table.mostly(column, cell -> quantity(cell).isPresent())
                && !TimeLayout.isTemporal(table, column)
                && !table.mentions(column, LABEL_WORDS);
    }

    private static Column infer(SeriesTable table, SeriesUnit unit, Warnings warnings) {
        List<Column> candidates = table.columns(column ->
                (isMeasured(table, column) && !isCostBeside(table, column, unit)) || isAwaited(table, column, unit));
        if (candidates.isEmpty()) {
            List<Column> others = table.columns(column -> !TimeLayout.isTemporal(table, column));
            if (others.size() == 1) {
                return others.get(0); // Reading it names the first row that is no number.
            }
            throw new InvalidInputException("no column holds numbers; add one, or set column to one of "
                    + table.headers(table.columns(any -> true)));
        }
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        List<Column> fitting =
                candidates.stream().filter(column -> fits(table, column, unit)).toList();
        if (fitting.size() != 1) {
            throw new InvalidInputException(
                    "several columns hold numbers; set column to one of " + table.headers(candidates));
        }
        warnings.add("Values were read from " + table.headers(fitting) + "; set column for another");
        return fitting.get(0);
    }

    /** Utilities list what each interval cost beside its energy. */
    private static boolean isCostBeside(SeriesTable table, Column column, SeriesUnit unit) {
        return unit.measure() != Measure.PRICE
                && table.mostly(
                        column, cell -> quantity(cell).filter(Quantity::isMoney).isPresent());
    }

    /** A column that is empty in the sampled rows still counts if its name fits: its values may begin later. */
    private static boolean isAwaited(SeriesTable table, Column column, SeriesUnit unit) {
        return table.cells(column).isEmpty() && fits(table, column, unit);
    }

    private static boolean fits(SeriesTable table, Column column, SeriesUnit unit) {
        List<String> words = table.words(column);
        if (unit.measure() != Measure.PRICE && table.mentions(column, usualWords(Measure.PRICE))) {
            return false;
        }
        boolean named = words.equals(List.of("value")) || table.mentions(column, usualWords(unit.measure()));
        // Beside a price, "kWh" is as likely to head the energy that was bought.
        boolean unitSuffices = unit.measure() != Measure.PRICE;
        return unit.relativeIn(words)
                .map(stated -> stated == unit && (named || unitSuffices))
                .orElse(named);
    }

    private static Set<String> usualWords(Measure measure) {
        return switch (measure) {
            case POWER ->
                Set.of("power", "load", "demand", "pv", "solar", "generation", "usage", "consumption", "energy");
            case PRICE -> Set.of("price", "lmp", "lbmp", "tariff", "rate");
            case TEMPERATURE -> Set.of("temperature", "temp");
            case IRRADIANCE -> Set.of("irradiance", "ghi", "dni", "dhi", "radiation");
        };
    }

    private static Optional<Quantity> quantity(String cell) {
        return Quantity.parse(cell, '.').or(() -> Quantity.parse(cell, ','));
    }
}
