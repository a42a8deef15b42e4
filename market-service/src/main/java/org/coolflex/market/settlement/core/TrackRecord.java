package org.coolflex.market.settlement.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.market.money.core.Decimals;

/** How much of its recent awards a building delivered, counting none above its award. */
public record TrackRecord(BigDecimal creditedKw, BigDecimal awardedKw) {
    /** A building without a record has the benefit of the doubt. */
    public static final TrackRecord CLEAN = new TrackRecord(BigDecimal.ONE, BigDecimal.ONE);

    /** The offer's least share, raised towards its full one in proportion to what was delivered. */
    public BigDecimal surplusShare(Offer offer) {
        BigDecimal atStake = offer.surplusShare().subtract(offer.minSurplusShare());
        BigDecimal earned = atStake.multiply(creditedKw).divide(awardedKw, Decimals.PLACES, RoundingMode.HALF_UP);
        return Decimals.plain(offer.minSurplusShare().add(earned));
    }
}
