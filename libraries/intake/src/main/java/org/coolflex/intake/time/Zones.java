package org.coolflex.intake.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The zones that cells and headers name. */
final class Zones {
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)? ?(?<sign>[-+])(?<hours>0?\\d|1[0-4])(?::?(?<minutes>[0-5]\\d))?(?:\\[.*])?");
    private static final Pattern UTC_IN_HEADER = Pattern.compile("(?<![A-Z])(?:UTC|GMT)(?![A-Z])(?: ?[-+]\\d[\\d:]*)?");
    private static final Pattern PREVAILING_IN_HEADER = Pattern.compile("(?<![A-Z])[ECMP]PT(?![A-Z])");
    private static final Map<String, Integer> HOURS_BY_NAME = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EDT", -4),
            Map.entry("EST", -5),
            Map.entry("CDT", -5),
            Map.entry("MDT", -6),
            Map.entry("MST", -7),
            Map.entry("PDT", -7),
            Map.entry("PST", -8));
    /** "Prevailing time" is how North American markets say that their clocks change. */
    private static final Map<String, String> PREVAILING = Map.of(
            "EPT", "America/New_York", "CPT", "America/Chicago", "MPT", "America/Denver", "PPT", "America/Los_Angeles");

    private Zones() {}

    /** Reads what follows a time, in capitals: "Z", "-05:00", "+0800", "UTC+8", "EDT". */
    static Optional<ZoneOffset> offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.matches()) {
            return Optional.ofNullable(HOURS_BY_NAME.get(text)).map(ZoneOffset::ofHours);
        }
        String minutes = parts.group("minutes");
        int total = 60 * Integer.parseInt(parts.group("hours")) + (minutes == null ? 0 : Integer.parseInt(minutes));
        return Optional.of(ZoneOffset.ofTotalSeconds((parts.group("sign").equals("-") ? -60 : 60) * total));
    }

    /** Whether what follows a time leaves its zone open. CST is both China's and Chicago's. */
    static boolean needsSetting(String text) {
        return text.isEmpty() || text.equals("CST");
    }

    /** Reads the zone from a header such as "datetime_beginning_utc", "Time (UTC+8)" or "hour_ept". */
    static Optional<ZoneId> inHeader(String header) {
        String words = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replace('\u2212', '-')
                .toUpperCase(Locale.ROOT);
        Matcher utc = UTC_IN_HEADER.matcher(words);
        if (utc.find()) {
            return offset(utc.group()).map(ZoneId.class::cast);
        }
        Matcher prevailing = PREVAILING_IN_HEADER.matcher(words);
        return Optional.ofNullable(prevailing.find() ? PREVAILING.get(prevailing.group()) : null)
                .map(ZoneId::of);
    }
}
