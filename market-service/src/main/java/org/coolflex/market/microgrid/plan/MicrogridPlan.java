package org.coolflex.market.microgrid.plan;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coolflex.market.microgrid.core.dayahead.DayAheadCheck;
import org.coolflex.market.microgrid.core.dayahead.DayAheadCosts;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.dayahead.RoomStorage;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.site.Sites;
import org.jspecify.annotations.Nullable;

/** A day-ahead plan, as clients read it. */
public record MicrogridPlan(
        @Schema(description = "The day's cost, less its revenue")
        double cost,

        @Schema(description = "No plan that keeps the limits as well, from the same baseline, costs less")
        double bound,

        @Schema(description = "The share of the cost that lies above the bound; over 0.001, the search met a limit")
        double gap,

        @Schema(description = "The cost by cause") DayAheadCosts costs,

        @Schema(description = "Each limit that could not be kept, and by how much")
        List<String> broken,

        MicrogridSeries series,

        @Schema(description = "The net import without regulation, which an offer is measured from")
        double[] baselineKw,

        @Schema(description = "The offer in each window") List<Offer> regulation,

        @Schema(description = "All the rooms seen as one battery that leaks")
        RoomStorage roomStorage,

        Sites.@Nullable FleetRead fleet,

        @Schema(description = "What a replay of the plan measured")
        DayAheadCheck check) {

    /** What to offer in one window. */
    public record Offer(double kw, double revenue) {}

    static MicrogridPlan of(
            Plan plan, DayAheadCheck check, List<OffsetDateTime> time, Sites.@Nullable FleetRead fleet) {
        List<Offer> offers = new ArrayList<>();
        for (RegulationWindow window : plan.problem().regulation()) {
            double kw = MicrogridSeries.tidy(plan.regulationKw()[offers.size()]);
            offers.add(new Offer(kw, kw * window.revenuePerKw()));
        }
        DayAheadCosts costs = plan.costs();
        return new MicrogridPlan(
                costs.total(),
                Math.min(plan.bound(), costs.total()),
                plan.gap(),
                costs,
                broken(check),
                MicrogridSeries.of(time, plan.dispatch()),
                MicrogridSeries.tidy(plan.baselineKw()),
                offers,
                RoomStorage.of(plan),
                fleet,
                check);
    }

    private static List<String> broken(DayAheadCheck check) {
        List<String> broken = new ArrayList<>();
        if (check.unservedKwh() > Dispatch.TOLERANCE_KW) {
            broken.add(String.format(
                    Locale.ROOT, "The import limit leaves %.2f kWh of load unserved", check.unservedKwh()));
        }
        if (check.roomsOutOfBand() > 0) {
            broken.add(String.format(
                    Locale.ROOT,
                    "The comfort band is left by up to %.2f K, in %d of the rooms",
                    check.maxComfortExcessK(),
                    check.roomsOutOfBand()));
        }
        if (check.maxBatteryOutOfRangeKwh() > Dispatch.TOLERANCE_KW) {
            broken.add(String.format(
                    Locale.ROOT,
                    "The battery is outside its range by up to %.2f kWh",
                    check.maxBatteryOutOfRangeKwh()));
        }
        return broken;
    }
}
