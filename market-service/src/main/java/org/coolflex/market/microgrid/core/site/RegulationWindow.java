package org.coolflex.market.microgrid.core.site;

/** A market that pays for importing more, from {@code firstHour} of a plan until {@code endHour} begins. */
public record RegulationWindow(int firstHour, int endHour, double pricePerKwh, double minKw, double maxKw) {
    public double revenuePerKw() {
        return pricePerKwh * (endHour - firstHour);
    }

    public boolean covers(int hour) {
        return hour >= firstHour && hour < endHour;
    }
}
