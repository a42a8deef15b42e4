package org.coolflex.physics.numeric;

import java.math.BigDecimal;
import java.util.Arrays;

/** Numbers as results and messages show them. */
public final class Figures {
    /** Written out in full, anything larger would be a row of zeros. */
    private static final double LARGEST_PLAIN = 1e15;

    private Figures() {}

    /** Rounds a tie to the even digit, and never gives −0. */
    public static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    public static double[] rounded(double[] values, int decimals) {
        return Arrays.stream(values).map(value -> rounded(value, decimals)).toArray();
    }

    /** As a person would type it: 20000000 and 0.0001, not 2.0E7 and 1.0E-4. */
    public static String plain(double value) {
        return Math.abs(value) < LARGEST_PLAIN
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
