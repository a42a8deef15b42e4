package org.coolflex.intake.weather;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.table.Cells;
import org.coolflex.intake.table.Sheet;
import org.coolflex.intake.text.Texts;

/** The first and last of the lines that head an EPW file (EnergyPlus Auxiliary Programs, "EPW Data Dictionary"). */
record EpwHeader(Sheet sheet, Cells location, Cells periods) {
    private static final int SEARCHED_LINES = 20;
    private static final int LOCATION_CELLS = 10;
    private static final Pattern HOURS = Pattern.compile("[-+]?(0?\\d|1[0-4])([.,]\\d*)?");
    private static final Pattern MONTH_DAY = Pattern.compile("(\\d\\d?) */ *(\\d\\d?)( */ *\\d{4})?");

    /** Returns nothing if the file is no EPW. */
    static Optional<EpwHeader> find(List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            List<Cells> head = sheet.head(SEARCHED_LINES);
            // A table may have a column or a title called Location, so that word alone proves nothing.
            Optional<Cells> location = line(head, "LOCATION");
            Optional<Cells> periods = line(head, "DATA PERIODS");
            if (location.isPresent() && periods.isPresent()) {
                return Optional.of(new EpwHeader(sheet, location.get(), periods.get()));
            }
            if (periods.isPresent()
                    || location.filter(cells -> HOURS.matcher(hours(cells)).matches())
                            .isPresent()) {
                throw new InvalidInputException(
                        "the EPW file has no " + (periods.isEmpty() ? "DATA PERIODS" : "LOCATION")
                                + " line, so it is cut off or damaged; send it whole");
            }
        }
        return Optional.empty();
    }

    /** The offset of local standard time. */
    ZoneOffset offset() {
        String hours = hours(location);
        if (!HOURS.matcher(hours).matches()) {
            throw new InvalidInputException("row " + location.number() + ", LOCATION: the time zone "
                    + Texts.quote(hours) + " is not a number from -12 to 14; give hours from UTC");
        }
        return ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * Double.parseDouble(hours.replace(',', '.'))));
    }

    int recordsPerHour() {
        String count = periods.get(2).replaceFirst("[.,]0*$", "");
        if (!count.matches("[1-9]\\d?") || 60 % Integer.parseInt(count) != 0) {
            throw new InvalidInputException("row " + periods.number() + ", DATA PERIODS: " + Texts.quote(count)
                    + " is not a number of records per hour; give 1, or another divisor of 60");
        }
        return Integer.parseInt(count);
    }

    /** The first day that the file promises, as month/day. */
    String firstDay() {
        return day(periods.get(5), "1/1");
    }

    String lastDay() {
        return day(periods.get(periods.width() - 1), "12/31");
    }

    /** The time zone's cell is counted from the end, since a place's name may hold a comma. */
    private static String hours(Cells location) {
        return location.get(Math.max(location.width(), LOCATION_CELLS) - 2);
    }

    /** A spreadsheet rewrites these cells as dates in its own language; a whole year is then the likely promise. */
    private static String day(String text, String otherwise) {
        Matcher parts = MONTH_DAY.matcher(text);
        return parts.matches() ? Integer.parseInt(parts.group(1)) + "/" + Integer.parseInt(parts.group(2)) : otherwise;
    }

    private static Optional<Cells> line(List<Cells> head, String keyword) {
        return head.stream()
                .filter(cells -> cells.get(0).equalsIgnoreCase(keyword))
                .findFirst();
    }
}
