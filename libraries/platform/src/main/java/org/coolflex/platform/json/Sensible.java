package org.coolflex.platform.json;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What no field or query parameter may hold, though its Java type could: later arithmetic or storage would fail. */
public final class Sensible {
    private static final int FIRST_YEAR = 1;
    private static final int LAST_YEAR = 9999;

    private Sensible() {}

    /** Words that follow the value, if there is something wrong with it. */
    public static Optional<String> fault(@Nullable Object value) {
        if (value instanceof TemporalAccessor time && time.isSupported(ChronoField.YEAR)) {
            int year = time.get(ChronoField.YEAR);
            return year < FIRST_YEAR || year > LAST_YEAR
                    ? Optional.of("is not in the years " + FIRST_YEAR + " to " + LAST_YEAR + "; correct the year")
                    : Optional.empty();
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return Optional.of("is not a finite number; give one");
        }
        if (value instanceof String text && !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            return Optional.of("holds half a character; remove it");
        }
        return Optional.empty();
    }
}
