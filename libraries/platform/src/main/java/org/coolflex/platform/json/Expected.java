package org.coolflex.platform.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Says in a user's words what a field of some Java type must hold. */
public final class Expected {
    private static final Map<Class<?>, String> WORDS = Map.of(
            Boolean.class, "true or false",
            Integer.class, "a whole number within ±2 billion",
            Long.class, "a whole number",
            Double.class, "a number",
            BigDecimal.class, "a number",
            UUID.class, "an id; use the one that the resource's creation answered with",
            OffsetDateTime.class, "a time with an offset, such as 2025-07-18T14:00:00-05:00",
            LocalDate.class, "a date such as 2025-07-18",
            LocalTime.class, "a time of day such as 14:30",
            ZoneId.class, "a time zone such as America/New_York or +08:00");

    private Expected() {}

    /** Words that complete "is not ...". */
    public static String of(@Nullable Class<?> type) {
        if (type == null) {
            return "valid here";
        }
        if (type.isEnum()) {
            return "one of " + String.join(", ", Json.names(type));
        }
        return WORDS.getOrDefault(ClassUtils.resolvePrimitiveIfNecessary(type), "text in quotes");
    }
}
