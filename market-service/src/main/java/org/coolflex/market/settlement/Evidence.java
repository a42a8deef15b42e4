package org.coolflex.market.settlement;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a settlement or a correction says was delivered, and how its meters are to be read. */
interface Evidence {
    String TIME_ZONE = "The buildings' time zone, for baselines; the offset of the auction's start unless given";

    List<Delivery> deliveries();

    @Nullable ZoneId timeZone();

    BaselineSettings baseline();
}
