package org.coolflex.intake.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/** What a user may say about times that do not speak for themselves. */
public record TimeSettings(@Nullable ZoneId zone, @Nullable DateOrder dateOrder) {
    public static final TimeSettings NONE = new TimeSettings(null, null);

    /** Reads the query settings {@code timeZone} and {@code dateOrder}, either of which may be absent. */
    public static TimeSettings parse(@Nullable String timeZone, @Nullable String dateOrder) {
        return new TimeSettings(
                timeZone == null || timeZone.isBlank() ? null : parseZone(timeZone),
                dateOrder == null || dateOrder.isBlank() ? null : parseOrder(dateOrder));
    }

    /** Reads a {@code timeZone}: a region such as Asia/Shanghai, or an offset such as +08:00 or UTC-5. */
    public static ZoneId parseZone(String timeZone) {
        // A plus sign that was not escaped in a URL arrives as a space.
        String id = timeZone.replaceFirst("^(UTC|GMT)? (?=\\d)", "$1+")
                .replace('\u2212', '-')
                .strip();
        try {
            return ZoneId.of(id.equalsIgnoreCase("utc") ? "UTC" : id);
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "timeZone: " + Texts.quote(timeZone) + " is not a time zone; give a region such as"
                            + " America/New_York, or an offset such as -05:00",
                    e);
        }
    }

    private static DateOrder parseOrder(String dateOrder) {
        return switch (dateOrder.strip().toLowerCase(Locale.ROOT)) {
            case "day-first" -> DateOrder.DAY_FIRST;
            case "month-first" -> DateOrder.MONTH_FIRST;
            default ->
                throw new InvalidInputException(
                        "dateOrder: " + Texts.quote(dateOrder) + " is not known; give day-first or month-first");
        };
    }
}
