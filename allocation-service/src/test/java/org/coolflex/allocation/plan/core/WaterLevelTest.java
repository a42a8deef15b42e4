package org.coolflex.allocation.plan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaterLevelTest {

    private static final double TOLERANCE_KW = 1e-8;

    /** Buildings that join and leave at scattered levels make an S-shaped total, on which Newton's method alone cycles. */
    @Test
    void thePowersAddUpToAnyTargetWithinReach() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            int[] members = IntStream.range(0, 1 + random.nextInt(8)).toArray();
            var level = new WaterLevel(members.length);
            for (int i : members) {
                level.restKw[i] = 100;
                level.downKw[i] = Math.pow(10, random.nextDouble(2));
                level.upKw[i] = level.downKw[i];
                double from = random.nextDouble(-1, 1);
                level.lowKw[i] = 100 + from * level.upKw[i];
                level.highKw[i] = 100 + random.nextDouble(from, 1) * level.upKw[i];
            }
            double lowKw = Sums.of(level.lowKw);
            double targetKw = lowKw + random.nextInt(11) / 10.0 * (Sums.of(level.highKw) - lowKw);
            double[] powerKw = new double[members.length];

            level.fill(members, targetKw, powerKw);

            assertThat(Sums.of(powerKw)).isCloseTo(targetKw, within(TOLERANCE_KW));
        }
    }
}
