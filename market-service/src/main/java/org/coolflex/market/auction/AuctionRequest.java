package org.coolflex.market.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.money.Amount;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** The terms of an auction, which every bidder sees and which never change. */
public record AuctionRequest(
        @Schema(description = "What people call the auction", example = "Friday's peak") @NotBlank @Size(max = 200) String name,

        @Schema(description = "When delivery starts", example = "2025-07-18T14:00:00-04:00")
        OffsetDateTime start,

        @Schema(description = "When delivery ends", example = "2025-07-18T16:00:00-04:00")
        OffsetDateTime end,

        @Schema(description = "What is to happen to consumption", example = "reduce")
        Direction direction,

        @Schema(description = "The capacity to buy", example = "500")
        BigDecimal demandKw,

        @Schema(description = "The highest price that a building may ask", defaultValue = "4")
        BigDecimal priceCapPerKw,

        @Schema(description = "The least that an organisation's buildings must add up to", defaultValue = "0")
        BigDecimal minimumBidKw,

        @Schema(description = "When bidding ends and the auction clears by itself; without it, an operator clears")
        @Nullable OffsetDateTime closesAt,

        @Schema(description = "Charged for each kW that is awarded and not delivered", defaultValue = "0")
        BigDecimal penaltyPerKw,

        @Schema(
                description =
                        "A trial: its statement is not to be paid, and it enters no building's record or baseline",
                defaultValue = "false")
        boolean rehearsal) {
    private static final Duration LONGEST = Duration.ofDays(31);
    private static final int FIRST_YEAR = 1970;

    /** A window in the past is allowed, so that an event can be replayed on recorded meter data. */
    void check(Instant now) {
        Amount.SIZE.check(demandKw, () -> "demandKw");
        Amount.PRICE.check(priceCapPerKw, () -> "priceCapPerKw");
        Amount.POWER.check(minimumBidKw, () -> "minimumBidKw");
        Amount.PRICE.check(penaltyPerKw, () -> "penaltyPerKw");
        checkYear("start", start);
        if (!end.isAfter(start)) {
            throw new InvalidInputException("end: " + end + " is not after start, " + start + "; give a later time");
        }
        if (Duration.between(start, end).compareTo(LONGEST) > 0) {
            throw new InvalidInputException(
                    "end: %s is more than %d days after start; call several auctions".formatted(end, LONGEST.toDays()));
        }
        if (closesAt == null) {
            return;
        }
        checkYear("closesAt", closesAt);
        if (!closesAt.toInstant().isAfter(now)) {
            throw new InvalidInputException(
                    "closesAt: " + closesAt + " has passed; give a later time, or leave it out");
        }
        if (closesAt.isAfter(start) && start.toInstant().isAfter(now)) {
            throw new InvalidInputException("closesAt: " + closesAt + " is after start, " + start
                    + "; close the bidding before delivery starts");
        }
    }

    private static void checkYear(String field, OffsetDateTime time) {
        if (time.getYear() < FIRST_YEAR) {
            throw new InvalidInputException(
                    "%s: %s is out of range; give a year from %d on".formatted(field, time, FIRST_YEAR));
        }
    }
}
