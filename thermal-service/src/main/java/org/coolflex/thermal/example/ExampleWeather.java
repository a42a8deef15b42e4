package org.coolflex.thermal.example;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A generated hot, clear summer week by the hour, with the two days before it for warming up. */
public final class ExampleWeather {
    private static final int DAYS_BEFORE = 2;

    /** Each day's mean: two days before, the week, and the day in which a week that starts after midnight ends. */
    private static final double[] MEAN_C = {29, 29.5, 30.5, 31, 31.5, 30.5, 29.5, 30, 30.5, 30, 29.5};

    private static final double SWING_K = 4.5;
    private static final double WARMEST_HOUR = 15;
    private static final double SUNRISE_HOUR = 5;
    private static final double DAYLIGHT_HOURS = 14;
    private static final double NOON_W_PER_M2 = 880;
    private static final double MEAN_WIND_M_PER_S = 2.2;

    private ExampleWeather() {}

    /** The table {@code time, temperature, irradiance, wind}. The sun keeps to the clock of {@code start}'s offset. */
    public static String csv(OffsetDateTime start) {
        OffsetDateTime first = start.truncatedTo(ChronoUnit.DAYS).minusDays(DAYS_BEFORE);
        StringBuilder csv = new StringBuilder("time,temperature,irradiance,wind\n");
        for (int hour = 0; hour < 24 * (MEAN_C.length - 1); hour++) {
            int day = hour / 24;
            int clock = hour % 24;
            double meanC = MEAN_C[day] + (MEAN_C[day + 1] - MEAN_C[day]) * clock / 24;
            double warmth = Math.cos(2 * Math.PI * (clock - WARMEST_HOUR) / 24);
            double sun = Math.max(0, Math.sin(Math.PI * (clock + 0.5 - SUNRISE_HOUR) / DAYLIGHT_HOURS));
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.1f,%.0f,%.1f\n",
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(first.plusHours(hour)),
                    meanC + SWING_K * warmth,
                    NOON_W_PER_M2 * Math.pow(sun, 1.3),
                    MEAN_WIND_M_PER_S + warmth));
        }
        return csv.toString();
    }
}
