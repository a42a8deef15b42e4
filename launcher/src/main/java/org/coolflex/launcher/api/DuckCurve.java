package org.coolflex.launcher.api;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

/** The orders of a grid with much solar power: more at midday, and less in the evening. */
public final class DuckCurve {

    private DuckCurve() {}

    public static List<Map<String, Object>> orders(OffsetDateTime midnight, double kw) {
        return List.of(order(midnight.plusHours(11), "increase", kw), order(midnight.plusHours(18), "reduce", kw));
    }

    public static String describe(double kw) {
        return "%1$,.0f kW more from 11:00 to 14:00, %1$,.0f kW less from 18:00 to 21:00".formatted(kw);
    }

    private static Map<String, Object> order(OffsetDateTime start, String direction, double kw) {
        return Map.of("start", start, "end", start.plusHours(3), "direction", direction, "minKw", kw);
    }
}
