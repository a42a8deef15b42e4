package org.coolflex.allocation.programme.core;

/**
 * The weights of the objective, in any one currency.
 *
 * @param discomfortPerM2KH per square metre of floor, kelvin from the baseline either way, and hour
 * @param outdoorHeatPerM2KH per square metre of site, kelvin of canopy warming, and hour; cooling earns the same
 */
public record Prices(
        double responsePerKwh, double discomfortPerM2KH, double outdoorHeatPerM2KH, double shortfallPerKwh) {

    public static final Prices DEFAULT = new Prices(1.0, 0.0002, 0.05, 5);

    /** Delivery and nothing else. */
    public static final Prices DELIVERY = new Prices(0, 0, 0, 1).forSolving();

    private static final double LEAST_DISCOMFORT = 1e-6;
    private static final double LARGEST_SHORTFALL = 1e4;

    /**
     * These prices, made safe for a solver. Free discomfort would move buildings for nothing, so it gets a token price;
     * with no price at all the order still counts; and a penalty so large that it would round the other terms away is
     * capped where it already outweighs them.
     */
    public Prices forSolving() {
        double others = Math.max(
                responsePerKwh,
                Math.max(
                        discomfortPerM2KH / DEFAULT.discomfortPerM2KH,
                        outdoorHeatPerM2KH / DEFAULT.outdoorHeatPerM2KH));
        if (others == 0) {
            double shortfall = shortfallPerKwh > 0 ? shortfallPerKwh : 1;
            return new Prices(0, LEAST_DISCOMFORT * shortfall, 0, shortfall);
        }
        return new Prices(
                responsePerKwh,
                Math.max(discomfortPerM2KH, LEAST_DISCOMFORT * others),
                outdoorHeatPerM2KH,
                Math.min(shortfallPerKwh, LARGEST_SHORTFALL * others));
    }

    /** What one more kilowatt-hour is worth while an order is short. */
    public double firmPerKwh() {
        return responsePerKwh + shortfallPerKwh;
    }
}
