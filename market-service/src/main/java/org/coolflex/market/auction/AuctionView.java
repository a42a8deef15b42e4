package org.coolflex.market.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** An auction as clients see it: its terms and where it stands, and nothing of its bids. */
record AuctionView(
        UUID id,
        String organisation,
        Instant createdAt,
        AuctionStatus status,
        @Nullable Instant clearedAt,
        String name,
        OffsetDateTime start,
        OffsetDateTime end,
        Direction direction,
        BigDecimal demandKw,
        BigDecimal priceCapPerKw,
        BigDecimal minimumBidKw,
        @Nullable OffsetDateTime closesAt,
        BigDecimal penaltyPerKw,
        boolean rehearsal,

        @Schema(description = "The event that runs this auction, if one does") @Nullable UUID eventId) {

    static AuctionView of(Auction auction) {
        AuctionRequest terms = auction.terms();
        return new AuctionView(
                auction.id(),
                auction.organisation(),
                auction.createdAt(),
                auction.status(),
                auction.clearedAt(),
                terms.name(),
                terms.start(),
                terms.end(),
                terms.direction(),
                terms.demandKw(),
                terms.priceCapPerKw(),
                terms.minimumBidKw(),
                terms.closesAt(),
                terms.penaltyPerKw(),
                terms.rehearsal(),
                auction.eventId());
    }
}
