package org.coolflex.market.coordination.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.coolflex.market.microgrid.core.site.Battery;
import org.junit.jupiter.api.Test;

class CoordinationCheckTest {
    @Test
    void measuresEachPlantedFault() {
        var site = new SiteProblem(
                new double[] {100, 100},
                new double[2],
                90,
                new Battery(10, 10, 1, 0, 20, 5),
                new double[] {1, 1},
                0,
                2);
        Map<String, Offer> offers = Map.of("a", new Offer(new double[] {10, 10}, 0.5));
        // The first hour is 3 kW short and takes 7 kW more than the potential; the second leaves 2 kWh in the battery.
        var plan = new SitePlan(
                new double[] {80, 92},
                new double[2],
                new double[] {0, 6},
                new double[] {0, 4},
                new double[] {5, 7},
                new double[2],
                172,
                172);

        var check =
                CoordinationCheck.replay(site, offers, new Agreement(Map.of("a", new double[] {17, 10}), plan, 180));

        assertThat(check).isEqualTo(new CoordinationCheck(3, 7, 4, 2, 172 + 13.5 - 180));
    }
}
