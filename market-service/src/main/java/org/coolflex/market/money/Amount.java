package org.coolflex.market.money;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.money.core.Decimals;
import org.jspecify.annotations.Nullable;

/** The kinds of number that users give the market, each with its range. */
public enum Amount {
    SIZE(false, 1_000_000_000, "give the kW as a positive number, in either direction"),
    POWER(true, 1_000_000_000, "give 0 kW or more"),
    PRICE(true, 1_000_000_000, "give a price of 0 or more"),
    SLOPE(true, 1_000_000_000, "costs may not fall, so give a slope of 0 or more"),
    SHARE(true, 1, "give a share from 0 to 1");

    private final boolean mayBeZero;
    private final BigDecimal most;
    private final String fix;

    Amount(boolean mayBeZero, long most, String fix) {
        this.mayBeZero = mayBeZero;
        this.most = BigDecimal.valueOf(most);
        this.fix = fix;
    }

    /** Returns the value without trailing zeros, unless it is out of range or too fine. {@code place} names it. */
    public BigDecimal check(BigDecimal value, Supplier<String> place) {
        String fault = faultOf(value);
        if (fault != null) {
            throw new InvalidInputException(place.get() + ": " + value + " " + fault);
        }
        return Decimals.plain(value);
    }

    private @Nullable String faultOf(BigDecimal value) {
        if (value.signum() < 0) {
            return "is negative; " + fix;
        }
        if (value.signum() == 0 && !mayBeZero) {
            return "is not above zero; " + fix;
        }
        if (value.compareTo(most) > 0) {
            return "is above " + most + "; check its unit";
        }
        if (value.scale() > Decimals.PLACES && value.stripTrailingZeros().scale() > Decimals.PLACES) {
            return "has more than " + Decimals.PLACES + " decimal places; round it";
        }
        return null;
    }
}
