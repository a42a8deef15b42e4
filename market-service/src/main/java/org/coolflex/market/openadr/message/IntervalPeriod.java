package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coolflex.platform.json.Expected;
import org.jspecify.annotations.Nullable;

/** When an interval starts and how long it lasts. On a parent, these are the defaults of its intervals. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record IntervalPeriod(
        @Nullable String start,
        @Nullable String duration,
        @Nullable String randomizeStart) {
    static final IntervalPeriod NONE = new IntervalPeriod(null, null, null);

    /** Stands for "now" at the head of an event, and elsewhere for "where the interval would start anyway". */
    private static final String BEGINNING_OF_TIME = "0001-01-01T00:00:00Z";

    private static final Pattern SPECIAL = Pattern.compile("0001-01-01(T00:00(:00(\\.0+)?)?(Z|\\+00:00)?)?");
    private static final Pattern FORM = Pattern.compile("\\d{4}-.*([Zz]|[+-]\\d\\d:\\d\\d)");

    public IntervalPeriod {
        start = start == null ? null : inRfc3339(start);
        IsoDuration.read("duration", duration);
        IsoDuration.read("randomizeStart", randomizeStart);
    }

    public static IntervalPeriod between(OffsetDateTime start, OffsetDateTime end) {
        return new IntervalPeriod(start.toString(), Duration.between(start, end).toString(), null);
    }

    static IntervalPeriod orNone(@Nullable IntervalPeriod period) {
        return period == null ? NONE : period;
    }

    boolean startsNow() {
        return BEGINNING_OF_TIME.equals(start);
    }

    Optional<OffsetDateTime> fixedStart() {
        return start == null || startsNow() ? Optional.empty() : Optional.of(OffsetDateTime.parse(start));
    }

    Optional<IsoDuration> length() {
        return IsoDuration.read("duration", duration);
    }

    private static String inRfc3339(String start) {
        if (SPECIAL.matcher(start).matches()) {
            return BEGINNING_OF_TIME;
        }
        var refusal = "is not " + Expected.of(OffsetDateTime.class);
        if (!FORM.matcher(start).matches()) {
            throw Fields.refusal("start", start, refusal);
        }
        try {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(OffsetDateTime.parse(start.replace(' ', 'T')));
        } catch (DateTimeParseException e) {
            throw Fields.refusal("start", start, refusal);
        }
    }
}
