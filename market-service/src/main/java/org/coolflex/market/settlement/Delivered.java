package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.util.UUID;
import org.coolflex.market.clearing.Award;
import org.jspecify.annotations.Nullable;

/** An award's delivery once it is known, with where the figure came from. */
public record Delivered(
        BigDecimal kw,
        SettlementLine.Source source,
        @Nullable UUID seriesId,
        @Nullable UUID baselineId) {

    public static Delivered stated(BigDecimal kw) {
        return new Delivered(kw, SettlementLine.Source.STATED, null, null);
    }

    public static Delivered metered(BigDecimal kw, UUID seriesId, @Nullable UUID baselineId) {
        return new Delivered(kw, SettlementLine.Source.METERED, seriesId, baselineId);
    }

    static Delivered assumed(Award award) {
        return new Delivered(award.offer().kw(), SettlementLine.Source.ASSUMED, null, null);
    }
}
