package org.coolflex.evaluation.series.file;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.text.Texts;
import org.coolflex.intake.time.TimeColumn;
import org.jspecify.annotations.Nullable;

/**
 * Where a file keeps its times.
 *
 * @param date the column of dates, if {@code time} holds only times of day
 * @param end the column that says when each row ends, if there is one beside its start
 */
record TimeLayout(
        Column time, @Nullable Column date, @Nullable Column end, Stamps stamps) {
    private static final Set<String> TIME_WORDS = Set.of(
            "time", "timestamp", "datetime", "date", "ts", "epoch", "unix", "start", "zeit", "datum", "时间", "日期");
    private static final Set<String> HOUR_WORDS = Set.of("hour", "hr", "he", "time", "stunde", "heure", "小时");
    private static final Set<String> END_WORDS =
            Set.of("end", "ending", "endtime", "he", "to", "until", "bis", "ende", "结束时间");
    private static final Set<String> START_WORDS = Set.of("start", "starttime", "begin", "beginning", "from", "von");
    private static final Set<String> UTC_WORDS = Set.of("utc", "gmt");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]+(?<!\\.\\d{1,2}\\.\\d{2,4})");
    private static final Pattern END_OF_DAY = Pattern.compile("24([.,]0+)?|(.*[ T])?24:00(:00)?");

    static TimeLayout of(SeriesTable table, @Nullable Stamps given, Warnings warnings) {
        List<Column> dated = table.columns(column -> holdsDates(table, column));
        List<Column> clocks = table.columns(column -> holdsTimesOfDay(table, column));
        Column time = table.named("timeColumn").orElseGet(() -> pick(table, dated, "timeColumn", warnings));
        Column date = table.named("dateColumn").orElse(null);
        if (holdsTimesOfDay(table, time) && date == null) {
            date = pick(table, dated, "dateColumn", warnings);
        } else if (!clocks.isEmpty() && holdsOnlyDates(table, time)) {
            date = date == null ? time : date;
            time = holdsTimesOfDay(table, time) ? time : pick(table, clocks, "timeColumn", warnings);
        }
        Stamps stamps = given == null ? inferStamps(table, time, warnings) : given;
        Column end = date == null && stamps == Stamps.START ? endOf(table, time, dated) : null;
        return new TimeLayout(time, date, end, stamps);
    }

    /** Whether the column is about time, and so holds neither values nor the name of a series. */
    static boolean isTemporal(SeriesTable table, Column column) {
        return holdsDates(table, column) || holdsTimesOfDay(table, column);
    }

    /** A bare 45,000 is a date to a spreadsheet, but may as well be a load or a node's id: there the header decides. */
    private static boolean holdsDates(SeriesTable table, Column column) {
        return table.mostly(column, TimeColumn::isTime)
                && (table.mentions(column, TIME_WORDS) || !table.mostly(column, NUMBER.asMatchPredicate()));
    }

    /** Cells that are no time at all are left to be named by their row. */
    private static boolean holdsOnlyDates(SeriesTable table, Column column) {
        return table.cells(column).stream().filter(TimeColumn::isTime).allMatch(TimeColumn::isDate);
    }

    private static boolean holdsTimesOfDay(SeriesTable table, Column column) {
        boolean namedAsHours =
                table.mentions(column, HOUR_WORDS) && !table.words(column).contains("kilowatt");
        return table.mostly(column, cell -> (cell.contains(":") || namedAsHours) && TimeColumn.isTimeOfDay(cell));
    }

    /** Prefers a start to an end, and then the usual name, UTC and the word "start", in that order. */
    private static Column pick(SeriesTable table, List<Column> candidates, String setting, Warnings warnings) {
        if (candidates.isEmpty()) {
            if (table.table().has(SeriesTable.TIME)) {
                return SeriesTable.TIME; // Reading it names the first row that is no time.
            }
            throw new InvalidInputException(
                    "no column holds dates such as 2025-07-18T14:00-05:00; add one, or set %s to one of %s"
                            .formatted(setting, table.headers(table.columns(any -> true))));
        }
        List<Column> left = candidates;
        for (Predicate<Column> preference : List.<Predicate<Column>>of(
                column -> !table.mentions(column, END_WORDS),
                SeriesTable.TIME::equals,
                column -> table.mentions(column, UTC_WORDS),
                column -> table.mentions(column, START_WORDS))) {
            left = left.stream().anyMatch(preference)
                    ? left.stream().filter(preference).toList()
                    : left;
        }
        if (left.size() > 1) {
            throw new InvalidInputException(
                    "several columns hold times; set %s to one of %s".formatted(setting, table.headers(left)));
        }
        if (candidates.stream()
                        .filter(column -> !table.mentions(column, END_WORDS))
                        .count()
                > 1) {
            warnings.add("Times were read from %s; set %s for another column".formatted(table.headers(left), setting));
        }
        return left.get(0);
    }

    /** Only an end can be at 24:00. */
    private static Stamps inferStamps(SeriesTable table, Column time, Warnings warnings) {
        if ((table.mentions(time, END_WORDS) && !table.mentions(time, START_WORDS))
                || table.cells(time).stream().anyMatch(END_OF_DAY.asMatchPredicate())) {
            warnings.add(
                    "The times in %s were read as the ends of their intervals; if they are starts, set stamps to start"
                            .formatted(Texts.quote(table.table().header(time))));
            return Stamps.END;
        }
        return Stamps.START;
    }

    /** The one column of ends that is on the same clock as the starts. */
    private static @Nullable Column endOf(SeriesTable table, Column time, List<Column> dated) {
        List<Column> ends = dated.stream()
                .filter(column -> table.mentions(column, END_WORDS) && !table.mentions(time, END_WORDS))
                .filter(column -> table.mentions(column, UTC_WORDS) == table.mentions(time, UTC_WORDS))
                .toList();
        return ends.size() == 1 ? ends.get(0) : null;
    }
}
