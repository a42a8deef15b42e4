package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * What a group can do in one step, as deviations from its baseline.
 *
 * @param wishKw what would keep it on the course that stage 1 set; it may lie outside the range
 */
record Offer(double lowKw, double wishKw, double highKw) {

    /** The wish, as far as the buildings can grant it. */
    double ownKw() {
        return WaterLevel.clip(wishKw, lowKw, highKw);
    }

    /** This offer, kept between two limits wherever the buildings have the choice. */
    Offer between(double fromKw, double toKw) {
        return new Offer(WaterLevel.clip(fromKw, lowKw, highKw), wishKw, WaterLevel.clip(toKw, lowKw, highKw));
    }

    /** Meets a total by passing what some groups cannot take to the others, in proportion to the room they have left. */
    static double[] allot(Offer[] offers, double totalKw) {
        double missingKw =
                totalKw - Arrays.stream(offers).mapToDouble(Offer::ownKw).sum();
        ToDoubleFunction<Offer> room = offer -> (missingKw > 0 ? offer.highKw : offer.lowKw) - offer.ownKw();
        double roomKw = Arrays.stream(offers).mapToDouble(room).sum();
        double fraction = roomKw == 0 ? 0 : Math.min(1, missingKw / roomKw);
        return Arrays.stream(offers)
                .mapToDouble(offer -> offer.ownKw() + fraction * room.applyAsDouble(offer))
                .toArray();
    }
}
