package org.coolflex.market.event;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.settlement.BaselineSettings;
import org.coolflex.physics.Direction;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** A call for less or more consumption, to be taken from bids to statements. */
public record EventRequest(
        @Schema(description = "What people call the event", defaultValue = "Demand response", example = "Friday's peak")
        @NotBlank @Size(max = 200) String name,

        @Schema(description = "When delivery starts, on a quarter hour", example = "2025-07-18T14:00:00-04:00")
        OffsetDateTime start,

        @Schema(
                description = "When it ends: on a quarter hour, at most 24 hours later",
                example = "2025-07-18T16:00:00-04:00")
        OffsetDateTime end,

        @Schema(description = "What is to happen to consumption", example = "reduce")
        Direction direction,

        @Schema(description = "The capacity to buy", example = "500")
        BigDecimal demandKw,

        @Schema(description = "Uploaded weather, from an hour before the window to nine hours after it")
        UUID weatherId,

        @Schema(description = "The highest price that a resource may ask", defaultValue = "4")
        BigDecimal priceCapPerKw,

        @Schema(description = "Charged for each kW that is awarded and not delivered", defaultValue = "0")
        BigDecimal penaltyPerKw,

        @Schema(description = "Until when owners may bid for themselves; without it, only automatic bids take part")
        @Nullable OffsetDateTime closesAt,

        @Schema(description = "How long after the window readings are waited for", defaultValue = "72")
        @Min(0) @Max(2400) int readingsDueHours,

        @Schema(description = "How baselines are made", defaultValue = "{}")
        BaselineSettings baseline,

        @Schema(description = "The resources that may take part; by default all that are enrolled")
        @Size(min = 1, max = MOST_RESOURCES) @Nullable List<UUID> resourceIds,

        @Schema(
                description = "Runs at once on simulated meters; signals, sells and pays nothing",
                defaultValue = "false")
        boolean rehearsal,

        @Schema(
                description = "Confirms that a window which has begun is to be paid on its recorded readings",
                defaultValue = "false",
                example = "true")
        boolean replay) {

    /** Awards are planned and signalled in steps of this length. */
    public static final Duration STEP = Duration.ofMinutes(15);

    static final int MOST_RESOURCES = 1000;
    private static final Duration LONGEST = Duration.ofHours(24);
    private static final int FIRST_YEAR = 1971;
    private static final int LAST_YEAR = 2198;

    /** A rehearsal does not wait for bids. */
    public AuctionRequest auction() {
        return new AuctionRequest(
                name,
                start,
                end,
                direction,
                demandKw,
                priceCapPerKw,
                BigDecimal.ZERO,
                rehearsal ? null : closesAt,
                penaltyPerKw,
                rehearsal);
    }

    public TimeGrid window() {
        return new TimeGrid(start, STEP, (int) Duration.between(start, end).dividedBy(STEP));
    }

    /** The window's length, rounded up. */
    public int wholeHours() {
        return (int) Duration.between(start, end).plusHours(1).minus(STEP).toHours();
    }

    /** Whether owners are to act on the event when its window comes, so that its steps have to be on time. */
    public boolean runsLive() {
        return !rehearsal && !replay;
    }

    /** The auction checks the rest. */
    void check(Instant now) {
        checkTime("start", start);
        checkTime("end", end);
        if (!end.isAfter(start) || Duration.between(start, end).compareTo(LONGEST) > 0) {
            throw new InvalidInputException(
                    "end: %s must be after start, %s, by at most %d hours".formatted(end, start, LONGEST.toHours()));
        }
        baseline.check("baseline");
        if (!rehearsal) {
            checkLeadTime(now);
        }
    }

    /** A mistyped date would otherwise be settled within seconds, with penalties for orders that nobody was given. */
    private void checkLeadTime(Instant now) {
        if (replay == start.toInstant().isAfter(now)) {
            throw new InvalidInputException(
                    replay
                            ? "replay: the window from " + start + " has not begun; leave replay out to call it"
                            : "start: " + start
                                    + " has passed; give a time ahead, or set replay to pay that window on its recorded readings");
        }
        if (!replay && closesAt != null && closesAt.isAfter(start)) {
            throw new InvalidInputException(
                    "closesAt: %s is after the start, %s; close the bidding before that".formatted(closesAt, start));
        }
    }

    private static void checkTime(String field, OffsetDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw new InvalidInputException(field + ": " + time + " is out of range; check its year");
        }
        if (time.getNano() != 0 || time.toEpochSecond() % STEP.toSeconds() != 0) {
            throw new InvalidInputException(
                    field + ": " + time + " is not on a quarter hour, as meters are read; give :00, :15, :30 or :45");
        }
    }
}
