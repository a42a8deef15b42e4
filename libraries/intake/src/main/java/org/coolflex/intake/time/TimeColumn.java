package org.coolflex.intake.time;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The times of a table. Day-first or month-first, and the place of a repeated hour, follow only from the whole column:
 * so {@link #add} each wanted row while reading the table, and then {@link #resolve} them all.
 */
public final class TimeColumn {
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.");

    private static final Pattern HALF_OR_FIFTY = Pattern.compile(".* \\d\\d?\\.50");

    private final Column column;
    private final @Nullable Column dateColumn;
    private final String header;
    private final @Nullable ZoneId headerZone;
    private final List<Entry> entries = new ArrayList<>();
    private final Ranges ranges = new Ranges();

    /** Takes times from one column. */
    public TimeColumn(Table table, Column column) {
        this(table, column, null);
    }

    /** Takes times from one column, and the date of any that lacks one from another. */
    public TimeColumn(Table table, Column column, @Nullable Column dateColumn) {
        this.column = column;
        this.dateColumn = dateColumn;
        this.header = table.header(column);
        this.headerZone = Zones.inHeader(header + " " + table.statedUnit(column).orElse(""))
                .orElse(null);
    }

    /** Whether the text could be a date or a time with a date. Some bare numbers could: spreadsheet and Unix times. */
    public static boolean isTime(String text) {
        return StampParser.parse(text).or(() -> Ranges.start(text)).isPresent();
    }

    /** Whether the text could be an hour or a time of day, which needs a date from another column. */
    public static boolean isTimeOfDay(String text) {
        return !isTime(text) && isTime(StampParser.join("2025-01-01", text));
    }

    /** Whether the text could be the date for such a time: one that has no time, or that of midnight. */
    public static boolean isDate(String text) {
        return StampParser.parse(text)
                .filter(stamp -> stamp.secondOfDay() == 0 && stamp.offset() == null)
                .isPresent();
    }

    /** Takes the row's time, and refuses one that cannot be read. */
    public void add(Row row) {
        String cell = row.text(column);
        String text = dateColumn != null && row.has(dateColumn) && !isTime(cell)
                ? StampParser.join(row.text(dateColumn), cell)
                : cell;
        Optional<Stamp> whole = StampParser.parse(text);
        ranges.note(text, whole.isPresent());
        Stamp stamp = whole.or(() -> Ranges.start(text))
                .orElseThrow(() -> row.error(column, "is not a date and time; write it like 2025-07-18T14:00-05:00"));
        entries.add(new Entry(row.rowNumber(), header, text, stamp));
    }

    /**
     * Returns the times in the order in which they were added, repeats included. An offset in the cell comes first,
     * then a zone in the header, then the settings.
     */
    public List<OffsetDateTime> resolve(TimeSettings settings, Warnings warnings) {
        return new LocalTimes(entries, locals(settings, warnings), zone(settings), warnings).resolve();
    }

    /** As {@link #resolve}, for times that end intervals and may be on the clock that ran until then. */
    public List<OffsetDateTime> resolveEnds(TimeSettings settings, Warnings warnings) {
        List<LocalDateTime> ends = locals(settings, warnings);
        ZoneId zone = zone(settings);
        List<LocalDateTime> within = zone == null ? ends : IntervalEnds.withinTheirIntervals(ends, zone);
        List<OffsetDateTime> placed = new LocalTimes(entries, within, zone, warnings).resolve();
        return IntStream.range(0, ends.size())
                .mapToObj(row -> ends.get(row).atOffset(placed.get(row).getOffset()))
                .toList();
    }

    private @Nullable ZoneId zone(TimeSettings settings) {
        return headerZone == null ? settings.zone() : headerZone;
    }

    private List<LocalDateTime> locals(TimeSettings settings, Warnings warnings) {
        refuseDecimalHours();
        if (ranges.areIntervals()) {
            entries.replaceAll(entry -> new Entry(
                    entry.row(),
                    header,
                    entry.text(),
                    Ranges.start(entry.text()).orElse(entry.stamp())));
        }
        if (headerZone != null
                && settings.zone() != null
                && !headerZone.normalized().equals(settings.zone().normalized())) {
            warnings.add("Column " + Texts.quote(header) + " names its own time zone, so timeZone was not used for it");
        }
        DateOrder order = settings.dateOrder() == null ? inferOrder(warnings) : settings.dateOrder();
        Optional<Entry> misfit = firstThatIsNot(order);
        if (misfit.isPresent()) {
            throw misfit.get().error("is not a date in the dateOrder that was set; change the setting or the date");
        }
        return entries.stream().map(entry -> entry.stamp().local(order)).toList();
    }

    /** "0.50" is ten to one on a German clock, but half past in a column that has no other minutes. */
    private void refuseDecimalHours() {
        List<Entry> offTheHour = entries.stream()
                .filter(entry -> entry.stamp().secondOfDay() % 3600 != 0)
                .toList();
        if (!offTheHour.isEmpty()
                && offTheHour.stream()
                        .allMatch(entry -> HALF_OR_FIFTY.matcher(entry.text()).matches())) {
            throw offTheHour
                    .get(0)
                    .error("could be 30 or 50 minutes past the hour; write times with a colon, like 14:30");
        }
    }

    private DateOrder inferOrder(Warnings warnings) {
        Optional<Entry> monthFirst = firstThatIsNot(DateOrder.DAY_FIRST);
        Optional<Entry> dayFirst = firstThatIsNot(DateOrder.MONTH_FIRST);
        if (monthFirst.isPresent() && dayFirst.isPresent()) {
            throw dayFirst.get()
                    .error("has the day first, but " + monthFirst.get().where()
                            + " has the month first; write all dates one way, best like 2025-07-18");
        }
        Optional<Entry> open =
                entries.stream().filter(entry -> entry.stamp().dependsOnOrder()).findFirst();
        if (monthFirst.isPresent() || dayFirst.isPresent() || open.isEmpty()) {
            return monthFirst.isPresent() ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }
        if (DOTTED.matcher(open.get().text()).lookingAt()) {
            warnings.add(
                    "Dates with dots were read with the day first; if that is wrong, set dateOrder to month-first");
            return DateOrder.DAY_FIRST;
        }
        throw open.get()
                .error("could have the day or the month first, and no other date settles which;"
                        + " set dateOrder to day-first or month-first");
    }

    private Optional<Entry> firstThatIsNot(DateOrder order) {
        return entries.stream().filter(entry -> !entry.stamp().exists(order)).findFirst();
    }
}
