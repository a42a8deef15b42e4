package org.coolflex.market.event;

import java.math.BigDecimal;
import org.coolflex.market.money.core.Decimals;

/** Figures as a timeline spells them. */
public final class Words {
    private Words() {}

    public static String kw(BigDecimal kw) {
        return Decimals.plain(kw).toPlainString() + " kW";
    }

    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
