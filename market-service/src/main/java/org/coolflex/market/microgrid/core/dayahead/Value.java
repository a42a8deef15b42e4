package org.coolflex.market.microgrid.core.dayahead;

/** A solution's worth: money, and the price of the limits that it breaks. */
record Value(double money, double penalty) {
    private static final double RELATIVE = 1e-4;
    private static final double ROUNDING = 1e-8;

    /** Whether this breaks limits clearly more than the other does. */
    boolean breaksMoreThan(Value other) {
        return penalty > 2 * other.penalty + RELATIVE * Math.abs(money);
    }

    double total() {
        return money + penalty;
    }

    /**
     * Whether this lies within so many ten-thousandths of a bound. They are shares of the money alone, so that a large
     * penalty which nothing can avoid does not excuse a wasteful plan.
     */
    boolean isNear(double bound, int tenThousandths) {
        return total() - bound <= tenThousandths * RELATIVE * Math.abs(money) + ROUNDING * (1 + Math.abs(penalty));
    }
}
