package org.coolflex.market.openadr.message;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.Period;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ISO 8601 duration, whose years, months and days are counted on the calendar. */
public record IsoDuration(Period days, Duration time) {
    /** No time is reckoned beyond this, which is how {@code P9999Y}, OpenADR's "for ever", stays in range. */
    private static final OffsetDateTime LAST = OffsetDateTime.parse("9999-12-31T00:00:00Z");

    private static final OffsetDateTime FIRST = OffsetDateTime.parse("0001-01-01T00:00:00Z");
    private static final Pattern FORM = Pattern.compile("(-?)P(?=T?\\d)((?:\\d{1,8}Y)?(?:\\d{1,8}M)?(?:\\d{1,8}[DW])?)"
            + "(?:T((?:\\d{1,9}H)?(?:\\d{1,12}M)?(?:\\d{1,12}(?:\\.\\d{1,9})?S)?))?");

    /** Empty for none and for zero, which generated clients send when their user has set none. */
    static Optional<IsoDuration> read(String field, @Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw Fields.refusal(field, text, "is not an ISO 8601 duration; give one such as PT15M or P1D");
        }
        String sign = parts.group(1);
        String time = Objects.requireNonNullElse(parts.group(3), "");
        var duration = new IsoDuration(
                parts.group(2).isEmpty() ? Period.ZERO : Period.parse(sign + "P" + parts.group(2)),
                time.isEmpty() ? Duration.ZERO : Duration.parse(sign + "PT" + time));
        return duration.days.isZero() && duration.time.isZero() ? Optional.empty() : Optional.of(duration);
    }

    OffsetDateTime after(OffsetDateTime start) {
        OffsetDateTime end = start.plus(days).plus(time);
        return Collections.max(List.of(FIRST, Collections.min(List.of(end, LAST))));
    }
}
