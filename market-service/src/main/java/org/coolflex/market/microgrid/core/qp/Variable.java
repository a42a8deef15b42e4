package org.coolflex.market.microgrid.core.qp;

/** A variable inside its limits, with its distance from each and each one's multiplier. */
final class Variable {
    private static final double NARROWEST = 1e-9;

    final Series series;
    final int step;

    private final double slopeAtLower;
    private double above;
    private double below;
    private double lowerDual;
    private double upperDual;
    private double perAbove;
    private double perBelow;
    private double give;
    private double slope;
    /** The multipliers that the Newton step would reach if the variable stood still. */
    private double lowerAim;

    private double upperAim;
    private double change;
    private double lowerDualChange;
    private double upperDualChange;

    /** Starts on the central path: in the middle, or nearer zero if its price is high. */
    Variable(Series series, int step, double gap) {
        this.series = series;
        this.step = step;
        double range = series.upper[step] - series.lower[step];
        slopeAtLower = series.price[step] + 2 * series.weight * (series.lower[step] - series.target[step]);
        above = slopeAtLower * range > 2 * gap ? gap / slopeAtLower : range / 2;
        below = range - above;
        lowerDual = gap / above;
        upperDual = gap / below;
    }

    static boolean isFree(Series series, int step) {
        return series.upper[step] - series.lower[step] > NARROWEST;
    }

    /** Takes the force of the equations' multipliers, and returns how far a further unit of force would move it. */
    double linearise(double force) {
        perAbove = 1 / above;
        perBelow = 1 / below;
        give = 1 / (2 * series.weight + lowerDual * perAbove + upperDual * perBelow);
        slope = slopeAtLower + 2 * series.weight * above - force;
        lowerAim = 0;
        upperAim = 0;
        return give;
    }

    double gap() {
        return above * lowerDual + below * upperDual;
    }

    void correct(double aim) {
        lowerAim = (aim - change * lowerDualChange) * perAbove;
        upperAim = (aim + change * upperDualChange) * perBelow;
    }

    /** Its distance from the lower limit after a full step in which the equations' multipliers stay. */
    double unforced() {
        return above + give * (lowerAim - upperAim - slope);
    }

    void direct(double forceChange, Sums sums) {
        change = give * (lowerAim - upperAim - slope + forceChange);
        lowerDualChange = lowerAim - lowerDual * (1 + change * perAbove);
        upperDualChange = upperAim - upperDual * (1 - change * perBelow);
        sums.gapSlope += above * lowerDualChange + below * upperDualChange + change * (lowerDual - upperDual);
        sums.gapCurvature += change * (lowerDualChange - upperDualChange);
        double loss = sums.fastestLoss;
        if (-change > loss * above
                || change > loss * below
                || -lowerDualChange > loss * lowerDual
                || -upperDualChange > loss * upperDual) {
            sums.fastestLoss = Math.max(
                    Math.max(-change * perAbove, change * perBelow),
                    Math.max(-lowerDualChange / lowerDual, -upperDualChange / upperDual));
        }
    }

    void advance(double length) {
        above += length * change;
        below -= length * change;
        lowerDual += length * lowerDualChange;
        upperDual += length * upperDualChange;
    }

    void publish() {
        series.values[step] = above < below ? series.lower[step] + above : series.upper[step] - below;
    }
}
