package org.coolflex.market.settlement.core;

import java.math.BigDecimal;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.market.money.core.Decimals;

/**
 * What one award earns and who gets it, in cents. The aggregator's part is what remains of the payment, so the two
 * parts add up exactly.
 *
 * @param payment what the market pays, after the penalty; negative where the aggregator owes it
 */
public record Payout(
        BigDecimal penalty,
        BigDecimal payment,
        BigDecimal fixedIncome,
        BigDecimal surplus,
        BigDecimal buildingIncome,
        BigDecimal aggregatorIncome) {

    /** What the market pays for a delivered kW, and charges for a missing one. */
    public record Rates(BigDecimal pricePerKw, BigDecimal penaltyPerKw) {}

    /**
     * Equations 11 to 15 of Qi and others, scaled by the part of the award that was delivered. The aggregator made the
     * promise to the market, so it bears the penalty.
     */
    public static Payout of(Offer offer, Rates rates, BigDecimal deliveredKw, BigDecimal surplusShare) {
        BigDecimal creditedKw = deliveredKw.max(BigDecimal.ZERO).min(offer.kw());
        BigDecimal penalty = Decimals.cents(offer.kw().subtract(creditedKw).multiply(rates.penaltyPerKw()));
        BigDecimal payment =
                Decimals.cents(creditedKw.multiply(rates.pricePerKw())).subtract(penalty);
        BigDecimal fixedIncome = Decimals.cents(offer.fixedIncome(), creditedKw, offer.kw());
        BigDecimal surplus =
                Decimals.cents(creditedKw.multiply(offer.pricePerKw())).subtract(fixedIncome);
        BigDecimal buildingIncome = fixedIncome.add(Decimals.cents(surplus.multiply(surplusShare)));
        return new Payout(penalty, payment, fixedIncome, surplus, buildingIncome, payment.subtract(buildingIncome));
    }
}
