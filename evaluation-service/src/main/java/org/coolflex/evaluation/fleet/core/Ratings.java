package org.coolflex.evaluation.fleet.core;

import java.util.stream.IntStream;

/** Units' rated power, as far as the table gives it or readings show it. */
public final class Ratings {
    private final Fleet fleet;
    private final double usualOnOffKw;

    public Ratings(Fleet fleet) {
        this.fleet = fleet;
        this.usualOnOffKw = IntStream.range(0, fleet.size())
                .filter(fleet::isOnOff)
                .mapToDouble(this::ownKw)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The rating, or infinity if nothing shows it. An on/off unit with none of its own has the mean of the others. */
    public double kw(int unit) {
        double ownKw = ownKw(unit);
        return Double.isInfinite(ownKw) && fleet.isOnOff(unit) ? usualOnOffKw : ownKw;
    }

    public int unknown() {
        return fleet.where(unit -> Double.isInfinite(kw(unit))).length;
    }

    /** An on/off unit that is on draws its rating. */
    private double ownKw(int unit) {
        double powerKw = fleet.get(Attribute.POWER, unit);
        boolean shows = fleet.get(Attribute.ON, unit) > 0 && powerKw > 0;
        return fleet.get(Attribute.RATED, unit, shows ? powerKw : Double.POSITIVE_INFINITY);
    }
}
