package org.coolflex.market.money.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;

/** The market's arithmetic: quantities stay exact, and only money is rounded, once, to the cent. */
public final class Decimals {
    /** The most decimal places that a user's number may have. */
    public static final int PLACES = 9;

    private static final int CENT_PLACES = 2;

    private Decimals() {}

    /** Half a cent rounds up. */
    public static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(CENT_PLACES, RoundingMode.HALF_UP);
    }

    /** The cents of {@code amount · part / whole}, with no rounding on the way. */
    public static BigDecimal cents(BigDecimal amount, BigDecimal part, BigDecimal whole) {
        return amount.multiply(part).divide(whole, CENT_PLACES, RoundingMode.HALF_UP);
    }

    /** The same value without trailing zeros, so that 3.400 reads 3.4. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> term) {
        return items.stream().map(term).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
