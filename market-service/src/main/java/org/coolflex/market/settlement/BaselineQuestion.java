package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** A request for one of the evaluation service's baselines. */
public record BaselineQuestion(
        UUID seriesId,
        OffsetDateTime start,
        OffsetDateTime end,
        ZoneId timeZone,
        Direction direction,
        @Nullable String method,
        @Nullable Integer x,
        @Nullable Integer y,
        @Nullable String adjustment,
        @Nullable Double adjustmentCap,
        Set<LocalDate> excludedDays,
        List<LocalDate> holidays) {

    /** The mean over the window, in the auction's direction; negative where the load moved the other way. */
    public record Answer(BigDecimal deliveredKw) {
        private static final int KW_PLACES = 3;

        /** A delivery is measured to the watt, which also drops the crumbs of the baseline's floating point. */
        public BigDecimal roundedKw() {
            return Decimals.plain(deliveredKw.setScale(KW_PLACES, RoundingMode.HALF_UP));
        }
    }

    /** Asks about an auction's window, leaving out {@code skipped} as well as the days that the settings name. */
    public static BaselineQuestion of(
            UUID seriesId,
            AuctionRequest terms,
            ZoneId zone,
            BaselineSettings settings,
            Collection<LocalDate> skipped) {
        Set<LocalDate> excluded = new TreeSet<>(settings.excludedDays());
        excluded.addAll(skipped);
        return new BaselineQuestion(
                seriesId,
                terms.start(),
                terms.end(),
                zone,
                terms.direction(),
                settings.method(),
                settings.x(),
                settings.y(),
                settings.adjustment(),
                settings.adjustmentCap(),
                excluded,
                settings.holidays());
    }
}
