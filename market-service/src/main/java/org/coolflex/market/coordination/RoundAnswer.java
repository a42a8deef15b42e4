package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.media.Schema;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.site.Sites;

/** What an aggregator would reduce on a round's terms. */
record RoundAnswer(
        @Schema(description = "The round that is answered", example = "1")
        int round,

        @Schema(description = "One value for each hour", example = "[0, 120.5]")
        double[] reductionKw) {

    void check(int hours) {
        if (reductionKw.length != hours) {
            throw new InvalidInputException("reductionKw: there are %d values for %d hours; give one for each hour"
                    .formatted(reductionKw.length, hours));
        }
        for (int t = 0; t < hours; t++) {
            if (reductionKw[t] < 0 || reductionKw[t] > Sites.MOST_KW) {
                throw new InvalidInputException("reductionKw[%d]: %s is out of range; give 0 to %d kW"
                        .formatted(t, reductionKw[t], Sites.MOST_KW));
            }
        }
    }
}
