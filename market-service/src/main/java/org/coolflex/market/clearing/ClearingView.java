package org.coolflex.market.clearing;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.coolflex.market.auction.AuctionStatus;
import org.coolflex.market.clearing.core.Offer;
import org.coolflex.market.clearing.core.Verdict;
import org.jspecify.annotations.Nullable;

/** An auction's result. The figures are the whole market's; only an operator sees other organisations' offers. */
public record ClearingView(
        UUID auctionId,

        @Schema(description = "The auction's status now; the awards of a cancelled one have lapsed")
        AuctionStatus status,

        Instant clearedAt,

        @Schema(description = "What every award is paid; null where nothing was offered") @JsonInclude @Nullable BigDecimal clearingPricePerKw,

        @Schema(description = "May pass the demand, since the marginal offer clears whole")
        BigDecimal clearedKw,

        BigDecimal shortfallKw,

        @Schema(description = "Every award that you may see, in merit order")
        List<Winner> awards,

        @Schema(description = "How many offers you may see") int offerCount,

        @Schema(description = "The first 1,000 of them; `/auctions/{id}/merit-order` has them all")
        List<Entry> meritOrder) {

    /** An award. */
    public record Winner(
            UUID id,
            String organisation,
            String buildingId,
            BigDecimal kw,

            @Schema(description = "What the building asked; it is paid the clearing price")
            BigDecimal pricePerKw) {

        static Winner of(Award award) {
            Offer offer = award.offer();
            return new Winner(award.id(), offer.organisation(), offer.buildingId(), offer.kw(), offer.pricePerKw());
        }
    }

    /** An offer, and why it won or lost. */
    public record Entry(
            @Schema(description = "From 1. For operators only, since it tells of the other bids") @Nullable Integer rank,

            String organisation,
            String buildingId,
            BigDecimal kw,
            BigDecimal pricePerKw,

            @Schema(description = "The kW of all offers up to this one. For operators only") @Nullable BigDecimal cumulativeKw,

            @Schema(description = "Present if the offer won") @Nullable UUID awardId,

            Verdict verdict,
            String reason) {}
}
