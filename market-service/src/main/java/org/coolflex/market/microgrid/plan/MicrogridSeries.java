package org.coolflex.market.microgrid.plan;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.physics.numeric.Figures;

/** A site's flows in each step. */
public record MicrogridSeries(
        List<OffsetDateTime> time,
        double[] importKw,
        double[] exportKw,

        @Schema(description = "What is used, after curtailment")
        double[] pvKw,

        double[] chargeKw,
        double[] dischargeKw,
        @Schema(description = "At the end of the step") double[] batteryKwh,
        double[] hvacKw,

        @Schema(description = "Load that the import limit leaves unserved")
        double[] unservedKw) {

    private static final int DECIMALS = 6;

    public static MicrogridSeries of(List<OffsetDateTime> time, Dispatch flows) {
        return new MicrogridSeries(
                time,
                tidy(flows.importKw()),
                tidy(flows.exportKw()),
                tidy(flows.pvKw()),
                tidy(flows.chargeKw()),
                tidy(flows.dischargeKw()),
                tidy(flows.batteryKwh()),
                tidy(flows.hvacKw()),
                tidy(flows.unservedKw()));
    }

    /** Rounds a solver's noise away, so that what is idle reads as 0. */
    public static double tidy(double value) {
        return Figures.rounded(value, DECIMALS);
    }

    static double[] tidy(double[] values) {
        return Figures.rounded(values, DECIMALS);
    }
}
