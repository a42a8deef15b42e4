package org.coolflex.intake.weather;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Table;

/**
 * Reads an EnergyPlus weather file. A typical year joins months from different years, and nothing marks one reliably,
 * so any file of up to a year is matched by month, day and hour; only a longer one goes by its dates.
 */
final class EpwReader {
    private static final Column YEAR = Column.required("year");
    private static final Column MONTH = Column.required("month");
    private static final Column DAY = Column.required("day");
    private static final Column HOUR = Column.required("hour");
    private static final Column MINUTE = Column.required("minute");
    private static final int FIELDS = 35;
    private static final Map<Column, Integer> POSITIONS = Map.of(
            YEAR,
            0,
            MONTH,
            1,
            DAY,
            2,
            HOUR,
            3,
            MINUTE,
            4,
            Variable.TEMPERATURE.column(),
            6,
            Variable.IRRADIANCE.column(),
            13,
            Variable.WIND.column(),
            21);
    private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);
    private static final int STAND_IN_LEAP_YEAR = 2000;

    private final EpwHeader header;
    private final Warnings warnings;
    private final int recordMinutes;
    private final List<Line> lines = new ArrayList<>();

    private EpwReader(EpwHeader header, Warnings warnings) {
        this.header = header;
        this.warnings = warnings;
        this.recordMinutes = 60 / header.recordsPerHour();
    }

    static Weather read(EpwHeader header, Warnings warnings) {
        EpwReader reader = new EpwReader(header, warnings);
        ZoneOffset offset = header.offset();
        Table.byPosition(header.sheet(), header.periods().number(), FIELDS, POSITIONS, warnings)
                .forEach(reader::add);
        reader.checkPeriod();
        return reader.toWeather(offset);
    }

    private void add(Row row) {
        Month month = Month.of(within(row, MONTH, 1, 12));
        MonthDay day = MonthDay.of(month, within(row, DAY, 1, month.maxLength()));
        // A record is stamped with its end. Hourly files write the minute as 0 or as 60.
        int minute = recordMinutes == 60 || row.integer(MINUTE) == 0 ? 60 : within(row, MINUTE, recordMinutes, 60);
        int endMinute = 60 * (within(row, HOUR, 1, 24) - 1) + minute;
        Line previous = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        int newYears = previous == null ? 0 : previous.newYears;
        if (previous != null && previous.day.getMonth() == Month.DECEMBER && month == Month.JANUARY) {
            newYears++;
        }
        int year = within(row, YEAR, 0, 9999);
        lines.add(new Line(year, newYears, day, endMinute - recordMinutes, Reading.of(row, warnings)));
    }

    private void checkPeriod() {
        Line last = lines.get(lines.size() - 1);
        if (!lines.get(0).monthAndDay().equals(header.firstDay())) {
            warnings.add("The records do not start on the day that DATA PERIODS gives; their own dates were used");
        } else if (!last.monthAndDay().equals(header.lastDay()) || last.startMinute + recordMinutes < 24 * 60) {
            throw new InvalidInputException("row " + last.reading.row() + ", the last, is hour "
                    + (last.startMinute / 60 + 1) + " of " + last.monthAndDay()
                    + ", but DATA PERIODS runs to the end of "
                    + header.lastDay() + ", so the file looks cut off; send it whole, or correct DATA PERIODS");
        }
    }

    private Weather toWeather(ZoneOffset offset) {
        Line first = lines.get(0);
        Line last = lines.get(lines.size() - 1);
        boolean anyYear = last.newYears == 0 || (last.newYears == 1 && last.day.isBefore(first.day));
        int firstYear = anyYear ? standInYear() : first.year;
        Records records = new Records(warnings);
        LocalDateTime end = LocalDateTime.MIN;
        for (Line line : lines) {
            LocalDateTime start =
                    line.day.atYear(firstYear + line.newYears).atStartOfDay().plusMinutes(line.startMinute);
            if (start.isBefore(end)) {
                throw new InvalidInputException("row " + line.reading.row() + ": hour " + (line.startMinute / 60 + 1)
                        + " of " + line.monthAndDay() + " is repeated or out of order; give each hour once, in order");
            }
            records.add(start.toEpochSecond(offset), 60L * recordMinutes, line.reading);
            end = start.plusMinutes(recordMinutes);
        }
        boolean oneYear = anyYear && lines.stream().allMatch(line -> line.year == first.year);
        Timeline timeline = new Timeline(records.edges(), offset, anyYear, oneYear ? first.year : null);
        return records.toWeather(Weather.Format.EPW, timeline);
    }

    /** A first year under which the file's February has as many days as it has in the file. */
    private int standInYear() {
        for (Line line : lines) {
            if (line.day.equals(LEAP_DAY)) {
                warnings.add("The file has a leap day, 29 February, which is used only in leap years");
                return STAND_IN_LEAP_YEAR - line.newYears;
            }
        }
        return STAND_IN_LEAP_YEAR + 1;
    }

    private static int within(Row row, Column column, int least, int most) {
        int value = row.integer(column);
        if (value < least || value > most) {
            throw row.error(column, "is out of range; give " + least + " to " + most);
        }
        return value;
    }

    /** A record; {@code newYears} counts the turns of the year since the first. */
    private record Line(int year, int newYears, MonthDay day, int startMinute, Reading reading) {
        String monthAndDay() {
            return day.getMonthValue() + "/" + day.getDayOfMonth();
        }
    }
}
