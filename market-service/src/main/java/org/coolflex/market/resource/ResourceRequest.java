package org.coolflex.market.resource;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.bid.BidRequest;
import org.coolflex.market.bid.core.CostCurve;
import org.coolflex.physics.Direction;
import org.coolflex.platform.store.Sha256;
import org.jspecify.annotations.Nullable;

/** Something that can answer an event: a fleet, blocks of a district, or an outside site. */
public record ResourceRequest(
        @Schema(description = "Unique in your organisation, and its buildingId in auctions", example = "Cold store")
        @NotBlank @Size(max = 200) String name,

        @Schema(description = "A fleet of on/off units, which a controller steers") @Nullable Fleet fleet,

        @Schema(description = "Buildings of a district, which get an allocation") @Nullable District district,

        @Schema(description = "Anything that steers itself, and gets a signal", example = "{\"reduceKw\": 200}")
        @Nullable Site site,

        Cost cost,
        Meter meter,

        @Schema(
                description = "Whether Coolflex bids its firm capacity in every event",
                defaultValue = "false",
                example = "true")
        boolean autoBid) {

    static final int MOST_BLOCKS = 500;

    public ResourceRequest {
        if (Stream.of(fleet, district, site).filter(Objects::nonNull).count() != 1) {
            throw new InvalidInputException("give exactly one of fleet, district and site");
        }
    }

    /** Which of the three a resource is. */
    public enum Kind {
        FLEET,
        DISTRICT,
        SITE
    }

    /** An uploaded fleet, and how far its rooms may leave their deadbands. */
    public record Fleet(
            @Schema(description = "A fleet of your organisation")
            UUID fleetId,

            @Schema(description = "How far a room may go above its deadband", defaultValue = "1")
            @PositiveOrZero @DecimalMax("10") double allowedRiseK,

            @Schema(description = "How far a room may go below its deadband", defaultValue = "0")
            @PositiveOrZero @DecimalMax("10") double allowedDropK) {}

    /** An uploaded district, or part of one. */
    public record District(
            @Schema(description = "A district of your organisation")
            UUID districtId,

            @Schema(description = "The ids of its blocks; by default all") @Size(min = 1, max = MOST_BLOCKS) @Nullable List<String> blocks) {}

    /** What the owner vouches for. */
    public record Site(
            @Schema(description = "What it can shed", defaultValue = "0", example = "200")
            BigDecimal reduceKw,

            @Schema(description = "What it can add", defaultValue = "0")
            BigDecimal increaseKw) {
        public BigDecimal kw(Direction direction) {
            return direction == Direction.REDUCE ? reduceKw : increaseKw;
        }
    }

    /** A marginal cost for each kW through a whole window, as in a bid. */
    public record Cost(
            @Schema(description = "The marginal cost of the first kW", example = "1.5")
            BigDecimal startPricePerKw,

            @Schema(
                    description = "No more is offered than these add up to. Without any, every kW has the start price",
                    defaultValue = "[]")
            @Size(max = 100) List<BidRequest.Stage> stages,

            @Schema(description = "The building's share of the surplus, from 0 to 1", defaultValue = "0.5")
            BigDecimal surplusShare) {
        /** The stages from the first kW on, cut where they reach the capacity or would pass the price cap. */
        public List<BidRequest.Stage> stagesWithin(BigDecimal capacityKw, BigDecimal priceCapPerKw) {
            List<BidRequest.Stage> kept = new ArrayList<>();
            var curve = new CostCurve(startPricePerKw);
            for (BidRequest.Stage stage :
                    stages.isEmpty() ? List.of(new BidRequest.Stage(capacityKw, BigDecimal.ZERO)) : stages) {
                BigDecimal room = priceCapPerKw.subtract(curve.pricePerKw());
                BigDecimal kw = stage.kw().min(capacityKw.subtract(curve.kw()));
                if (stage.slope().signum() > 0) {
                    kw = kw.min(room.divide(stage.slope(), 1, RoundingMode.FLOOR));
                }
                if (room.signum() >= 0 && kw.signum() > 0) {
                    kept.add(new BidRequest.Stage(kw, stage.slope()));
                    curve.extend(kw, stage.slope());
                }
                if (kw.compareTo(stage.kw()) < 0) {
                    break;
                }
            }
            return kept;
        }
    }

    /** The meter that its deliveries are measured by. */
    public record Meter(
            @Schema(description = "The zone of the resource's clocks", type = "string", example = "America/New_York")
            ZoneId timeZone,

            @Schema(description = "An uploaded series, whose values are added to the meter's readings") @Nullable UUID seriesId) {}

    public Kind kind() {
        if (fleet != null) {
            return Kind.FLEET;
        }
        return district != null ? Kind.DISTRICT : Kind.SITE;
    }

    /** Names for what the resource stands for. Two resources that share one are the same capacity. */
    public List<String> assets(String organisation) {
        List<String> assets = new ArrayList<>(List.of(Sha256.hex(organisation + "\n" + name)));
        if (fleet != null) {
            assets.add(fleet.fleetId().toString());
        }
        if (district != null) {
            Objects.requireNonNull(district.blocks())
                    .forEach(block -> assets.add(Sha256.hex(district.districtId() + "\n" + block)));
        }
        return assets;
    }
}
