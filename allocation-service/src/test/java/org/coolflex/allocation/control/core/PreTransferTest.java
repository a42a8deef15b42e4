package org.coolflex.allocation.control.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.physics.Direction;
import org.junit.jupiter.api.Test;

class PreTransferTest {
    private static final PreTransfer TRANSFER = new PreTransfer(70, 200);

    @Test
    void theFlowTakesAsLittleTimeAsTheBestOfAllAssignments() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            int[] spare = random.ints(6, -2, 3).toArray();
            spare[random.nextInt(spare.length)] +=
                    Math.max(0, -Arrays.stream(spare).sum());
            int[] left = spare.clone();
            double seconds = 0;
            for (PreTransfer.Move move : TRANSFER.moves(spare)) {
                left[move.from()] -= move.units();
                left[move.to()] += move.units();
                seconds += move.units() * seconds(move.from(), move.to());
            }

            assertThat(Arrays.stream(left).min().orElseThrow()).isNotNegative();
            assertThat(seconds).isCloseTo(bruteForceSeconds(spare), within(Cases.ROUNDING));
        }
    }

    @Test
    void aUnitIsStoppedWhenItMeetsTheSparseModuleThatItJoins() {
        // Forty running units draw 40 kW against a baseline of 10. All but module 9, the coldest, hold four or more.
        double[] indoorC = IntStream.range(0, 40)
                .mapToDouble(unit -> 26.45 - 0.1 * Math.min(8, unit / 4))
                .toArray();
        Mandate given = Cases.mandate(
                Cases.alike(true, indoorC), Cases.rules(Direction.REDUCE, Strategy.STATE_QUEUE, true), 10, 5, 5);
        Mandate mandate = new Mandate(given.fleet(), new int[40], given.rules(), given.schedule());
        ControlRun run = Cases.run(mandate, Cases.AS_MODELLED);

        // Four units of module 8 are 0.05 K away, and close in at 3 K/h of cooling plus 1 K/h of warming: 45 s.
        assertThat(run.preparationMinutes()).isCloseTo(0.75, within(Cases.ROUNDING));
        assertThat(run.delivery().powerKw()).startsWith(4, 4, 4, 4, 4, 0);
    }

    @Test
    void contractsEndOnHalfDegreesInsideTheAllowance() {
        Band deadband = new Band(new double[] {24.8, 25.0}, new double[] {25.8, 26.0});

        assertThat(Contracts.band(deadband, Cases.priority()).highC()).containsExactly(26.5, 27.0);
        assertThat(Contracts.band(deadband, Cases.rules(Direction.INCREASE, Strategy.STATE_QUEUE, true))
                        .lowC())
                .containsExactly(24.0, 24.0);
    }

    private static double seconds(int from, int to) {
        return Math.max(70 * (to - from), 200 * (from - to));
    }

    private static double bruteForceSeconds(int[] spare) {
        int to = IntStream.range(0, spare.length)
                .filter(module -> spare[module] < 0)
                .findFirst()
                .orElse(-1);
        if (to < 0) {
            return 0;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int from = 0; from < spare.length; from++) {
            if (spare[from] > 0) {
                int[] after = spare.clone();
                after[from]--;
                after[to]++;
                best = Math.min(best, seconds(from, to) + bruteForceSeconds(after));
            }
        }
        return best;
    }
}
