package org.coolflex.evaluation.series.file;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/** The rows of a file that {@code where} selects, with a sample of them from which to tell what each column holds. */
final class SeriesTable {
    /** The usual names, which also help to find the header below a title. */
    static final Column TIME =
            Column.optional("time_utc", "timestamp_utc", "datetime_utc", "timestamp", "datetime", "time", "zeit", "时间");

    private static final Column DATE = Column.optional("date", "datum", "日期");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final int SAMPLED_ROWS = 1000;
    private static final int LISTED = 12;

    private final Table table;
    private final List<Condition> conditions;
    private final Map<String, Column> bySetting = new LinkedHashMap<>();
    private final Map<String, Column> byHeader = new LinkedHashMap<>();
    private final List<Row> sample = new ArrayList<>();

    SeriesTable(Path file, SeriesSettings settings, Warnings warnings) {
        conditions = settings.where().stream().map(Condition::parse).toList();
        name("column", settings.column());
        name("timeColumn", settings.timeColumn());
        name("dateColumn", settings.dateColumn());
        List<Column> wanted = new ArrayList<>(bySetting.values());
        conditions.forEach(condition -> wanted.add(condition.column()));
        if (settings.timeColumn() == null) {
            wanted.addAll(List.of(TIME, DATE));
        }
        table = Table.open(file, wanted, warnings);
        Stream.concat(wanted.stream().filter(table::has), table.otherColumns().stream())
                .forEach(column -> byHeader.putIfAbsent(table.header(column), column));
        bySetting.forEach(this::require);
        conditions.forEach(condition -> require("where", condition.column()));
        forEach(row -> {
            if (sample.size() < SAMPLED_ROWS) {
                sample.add(row);
            }
        });
        if (sample.isEmpty()) {
            throw nothingSelected();
        }
    }

    Table table() {
        return table;
    }

    void forEach(Consumer<Row> action) {
        table.forEach(row -> {
            if (conditions.stream().allMatch(condition -> condition.holds(row))) {
                action.accept(row);
            }
        });
    }

    /** The column that a setting names. */
    Optional<Column> named(String setting) {
        return Optional.ofNullable(bySetting.get(setting));
    }

    List<Column> columns(Predicate<Column> test) {
        return byHeader.values().stream().filter(test).toList();
    }

    /** The words of the column's header and stated unit, in lower case. */
    List<String> words(Column column) {
        return wordsOf(table.header(column) + " " + table.statedUnit(column).orElse(""));
    }

    static List<String> wordsOf(String text) {
        String spaced = CAMEL_HUMP
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ");
        return WORD.matcher(spaced.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    boolean mentions(Column column, Set<String> anyOf) {
        return words(column).stream().anyMatch(anyOf::contains);
    }

    /** The sampled cells that hold a value. */
    List<String> cells(Column column) {
        return sample.stream()
                .filter(row -> row.has(column))
                .map(row -> row.cell(column))
                .toList();
    }

    /** Whether at least half of the sampled cells pass, so that a bad one is later named by its row. */
    boolean mostly(Column column, Predicate<String> test) {
        List<String> cells = cells(column);
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }

    String headers(Collection<Column> columns) {
        return Texts.list(columns.stream().map(table::header).toList(), LISTED);
    }

    /** Lists the first different values of a column, in all of the file's rows. */
    String values(Column column) {
        Set<String> values = new LinkedHashSet<>();
        table.forEach(row -> {
            if (values.size() <= LISTED) {
                values.add(row.cell(column));
            }
        });
        return Texts.list(values, LISTED);
    }

    private void name(String setting, @Nullable String name) {
        if (name != null && !name.isBlank()) {
            bySetting.put(setting, Column.optional(Texts.clean(name)));
        }
    }

    private void require(String setting, Column column) {
        if (!table.has(column)) {
            throw new InvalidInputException("%s: the table has no column named %s; give one of %s"
                    .formatted(setting, Texts.quote(column.name()), headers(byHeader.values())));
        }
    }

    private InvalidInputException nothingSelected() {
        return new InvalidInputException(conditions.stream()
                .map(condition -> "%s is %s (the column has %s)"
                        .formatted(
                                Texts.quote(table.header(condition.column())),
                                Texts.quote(condition.value()),
                                values(condition.column())))
                .collect(
                        Collectors.joining(" and ", "where: there is no row in which ", "; give a value that it has")));
    }
}
