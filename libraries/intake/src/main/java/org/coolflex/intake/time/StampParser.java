package org.coolflex.intake.time;

import static java.lang.Integer.parseInt;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coolflex.intake.table.SerialDates;

/** Reads the many spellings of a date and time. */
final class StampParser {
    private static final int LONGEST = 100;
    private static final String YEAR = "(?<year>(?:19|2[01])\\d\\d)";
    private static final String ANY_YEAR = "(?<year>(?:19|2[01])?\\d\\d)";
    private static final String WEEKDAY = "(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?";
    private static final String CLOCK = "(?:(?:T|,? +|:|(?<=日))(?<hour>\\d\\d?)"
            + "(?:[:.H]?(?<minute>[0-5]\\d)(?:[:.]?(?<seconds>[0-5]\\d(?:[.,]\\d{1,9})?))?)?"
            + " ?(?:(?<half>[AP])\\.?M\\.?)?)? ?(?<zone>.*)";
    private static final Pattern NUMERIC = form("(?<first>\\d\\d?)[-/.] ?(?<second>\\d\\d?)[-/.] ?" + ANY_YEAR);
    private static final List<Pattern> FORMS = List.of(
            form(YEAR + "[-/.年](?<first>\\d\\d?)[-/.月](?<second>\\d\\d?)日?"),
            NUMERIC,
            form(WEEKDAY + "(?<second>\\d\\d?)\\.?[- /]?(?<first>[A-Z]{3,9})\\.?,?[- /]?" + ANY_YEAR),
            form(WEEKDAY + "(?<first>[A-Z]{3,9})\\.?[- ](?<second>\\d\\d?),?[- ]" + ANY_YEAR),
            form(YEAR + "(?<first>\\d\\d)(?<second>\\d\\d)"));
    /** From 1954 to 2091. Smaller numbers are hours or counts, not days since 1899. */
    private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}([.,]\\d+)?");
    /** Seconds or milliseconds since 1970, from 2001 to 2030. */
    private static final Pattern UNIX = Pattern.compile("1[0-8]\\d{8}(\\d{3}|\\.0+)?");

    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{6})((?:\\d\\d){1,3})");
    private static final Pattern END_OF_RANGE = Pattern.compile(" [-–] \\d.*");
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?i)(?:T|,? +)(?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?AM)$");
    private static final Pattern WHOLE_HOUR = Pattern.compile("^(\\d\\d?)[.,]0+$");

    private StampParser() {}

    /** Joins two cells. Spreadsheets and databases write a date as a day number or with midnight, and hour 1 as 1.0. */
    static String join(String date, String timeOfDay) {
        String day = SERIAL.matcher(date).matches()
                ? serialTime(date).toLocalDate().toString()
                : MIDNIGHT.matcher(date).replaceFirst("");
        return day + " " + WHOLE_HOUR.matcher(timeOfDay).replaceFirst("$1");
    }

    static Optional<Stamp> parse(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = plain(written);
        if (SERIAL.matcher(text).matches()) {
            return Optional.of(Stamp.of(serialTime(text), null));
        }
        if (UNIX.matcher(text).matches()) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(Long.parseLong(text, 0, 10, 10), 0, ZoneOffset.UTC);
            return Optional.of(Stamp.of(time, ZoneOffset.UTC));
        }
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                return stamp(parts, form.equals(NUMERIC));
            }
        }
        return Optional.empty();
    }

    private static LocalDateTime serialTime(String days) {
        return SerialDates.toTime(Double.parseDouble(days.replace(',', '.')));
    }

    private static String plain(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .toUpperCase(Locale.ROOT);
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return compact.group(1) + "T" + compact.group(2);
        }
        // "01.01.2025 00:00 - 01.01.2025 01:00" is an interval, which is known by its start.
        Matcher end = END_OF_RANGE.matcher(text);
        return end.find() && text.lastIndexOf(':', end.start()) > 0 ? text.substring(0, end.start()) : text;
    }

    private static Optional<Stamp> stamp(Matcher parts, boolean orderOpen) {
        String zone = parts.group("zone");
        ZoneOffset offset = Zones.offset(zone).orElse(null);
        int secondOfDay = secondOfDay(parts);
        if (secondOfDay < 0 || (offset == null && !Zones.needsSetting(zone))) {
            return Optional.empty();
        }
        Stamp stamp = new Stamp(
                fullYear(parseInt(parts.group("year"))),
                numberOrMonth(parts.group("first")),
                parseInt(parts.group("second")),
                orderOpen,
                secondOfDay,
                offset);
        return Optional.of(stamp).filter(s -> s.exists(DateOrder.DAY_FIRST) || s.exists(DateOrder.MONTH_FIRST));
    }

    /** Returns -1 for a time that no clock shows. */
    private static int secondOfDay(Matcher parts) {
        int hour = parseInt(orZero(parts.group("hour")));
        String half = parts.group("half");
        if (half != null) {
            if (hour > 12) {
                return -1;
            }
            hour = hour % 12 + (half.equals("P") ? 12 : 0);
        }
        double seconds = Double.parseDouble(orZero(parts.group("seconds")).replace(',', '.'));
        int secondOfDay = 3600 * hour + 60 * parseInt(orZero(parts.group("minute"))) + (int) Math.round(seconds);
        return secondOfDay <= 24 * 3600 ? secondOfDay : -1;
    }

    private static int numberOrMonth(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** Two digits mean 1969 to 2068, as in POSIX. */
    private static int fullYear(int year) {
        if (year >= 100) {
            return year;
        }
        return year + (year >= 69 ? 1900 : 2000);
    }

    private static String orZero(String digits) {
        return Objects.requireNonNullElse(digits, "0");
    }

    private static Pattern form(String date) {
        return Pattern.compile(date + "(?!\\d)" + CLOCK);
    }
}
