package org.coolflex.market.clearing.core;

/** Why an offer won or lost. The words name no other bidder. */
public enum Verdict {
    BELOW_PRICE(true, "Won: it asked less than the clearing price"),
    WON_TIE(true, "Won: it asked the clearing price and came before the marginal offer"),
    MARGINAL(true, "Won whole: it completed the demand and set the price"),
    SHORT_SUPPLY(true, "Won: all offers together fell short of the demand"),
    LOST_ON_TIME(false, "Lost: offers at the same price that were submitted earlier met the demand"),
    LOST_ON_SIZE(false, "Lost: larger offers at the same price and time met the demand"),
    LOST_ON_NAME(false, "Lost: an offer of the same price and time and size came first by name"),
    ABOVE_PRICE(false, "Lost: it asked more than the clearing price");

    private final boolean awarded;
    private final String reason;

    Verdict(boolean awarded, String reason) {
        this.awarded = awarded;
        this.reason = reason;
    }

    public boolean awarded() {
        return awarded;
    }

    public String reason() {
        return reason;
    }
}
