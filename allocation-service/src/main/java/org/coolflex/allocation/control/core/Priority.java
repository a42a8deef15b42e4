package org.coolflex.allocation.control.core;

import java.util.stream.IntStream;

/** Brings the fleet to a power by switching the units nearest their limits, and no more of them than it takes. */
final class Priority {
    /** How many units too large for the remaining gap are passed over in search of a smaller one. */
    private static final int MOST_PASSED = 16;

    private final int[] units;

    Priority(int unitCount) {
        units = IntStream.range(0, unitCount).toArray();
    }

    /** Returns whether the units ran out first. */
    boolean steer(Board board, Band band, double targetKw) {
        boolean stopping = board.plannedKw() > targetKw;
        double gapKw = Math.abs(board.plannedKw() - targetKw);
        Ranking ranking = new Ranking(board, units, stopping, band);
        int passed = 0;
        while (gapKw > 0 && passed < MOST_PASSED && !ranking.isEmpty()) {
            int unit = ranking.next();
            if (board.ratedKw(unit) < 2 * gapKw) {
                board.flip(unit);
                gapKw -= board.ratedKw(unit);
            } else {
                passed++;
            }
        }
        return gapKw > 0 && passed == 0;
    }
}
