package org.coolflex.market.settlement;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.UUID;
import org.coolflex.market.clearing.Award;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.market.settlement.core.Payout;
import org.jspecify.annotations.Nullable;

/** What one award is paid, and how the payment is split. */
public record SettlementLine(
        UUID awardId,
        String organisation,
        String buildingId,
        BigDecimal awardedKw,

        @Schema(description = "As found; only the part between 0 and the award is paid")
        BigDecimal deliveredKw,

        Source source,
        @Nullable UUID seriesId,

        @Schema(description = "The job in /baselines that measured it") @Nullable UUID baselineId,

        @Schema(description = "The share that was applied, after the building's record")
        BigDecimal surplusShare,

        @Schema(description = "Already taken off the payment and the aggregator's income")
        BigDecimal penalty,

        @Schema(description = "buildingIncome + aggregatorIncome")
        BigDecimal payment,

        BigDecimal fixedIncome,
        BigDecimal surplus,

        @Schema(description = "fixedIncome + surplusShare × surplus")
        BigDecimal buildingIncome,

        BigDecimal aggregatorIncome) {

    /** Where the delivered kW came from. */
    public enum Source {
        ASSUMED,
        STATED,
        METERED
    }

    static SettlementLine of(Award award, Payout.Rates rates, Delivered delivered, BigDecimal surplusShare) {
        Offer offer = award.offer();
        Payout payout = Payout.of(offer, rates, delivered.kw(), surplusShare);
        return new SettlementLine(
                award.id(),
                offer.organisation(),
                offer.buildingId(),
                offer.kw(),
                delivered.kw(),
                delivered.source(),
                delivered.seriesId(),
                delivered.baselineId(),
                surplusShare,
                payout.penalty(),
                payout.payment(),
                payout.fixedIncome(),
                payout.surplus(),
                payout.buildingIncome(),
                payout.aggregatorIncome());
    }
}
