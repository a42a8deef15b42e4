package org.coolflex.evaluation.series.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Works out the step in force at each row from the spacing of the rows, which tells a change of resolution from a gap:
 * a step repeats, and a gap does not.
 */
final class Resolution {
    private static final long HOUR = 3600;
    private static final int CONVINCING_RUN = 8;

    /** Like spacings in a row, from {@code first} to before {@code end}. */
    private record Run(int first, int end, long seconds) {}

    private Resolution() {}

    /** The step in seconds at each of two or more rising times. */
    static long[] steps(long[] times) {
        long[] spacings = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .toArray();
        List<Run> runs = credible(runs(spacings));
        long[] steps = new long[times.length];
        long step = runs.isEmpty()
                ? lowerMedian(spacings, 0, spacings.length)
                : runs.get(0).seconds();
        int next = 0;
        for (int row = 0; row < times.length; row++) {
            // The next step begins with its run, or with an earlier spacing of that length if it is the shorter.
            if (next < runs.size()) {
                Run run = runs.get(next);
                if (row == run.first() || (run.seconds() < step && alike(spacings[row], run.seconds()))) {
                    step = run.seconds();
                }
                next += row == run.first() ? 1 : 0;
            }
            steps[row] = step;
        }
        return steps;
    }

    /** Loggers stamp a little early or late, and a day may have 23 hours. */
    static boolean alike(long seconds, long otherSeconds) {
        return 8 * Math.abs(seconds - otherSeconds) <= Math.min(seconds, otherSeconds);
    }

    private static List<Run> runs(long[] spacings) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= spacings.length; i++) {
            if (i == spacings.length || !alike(spacings[i], spacings[first])) {
                if (i - first > 1) {
                    runs.add(new Run(first, i, lowerMedian(spacings, first, i)));
                }
                first = i;
            }
        }
        return runs;
    }

    /**
     * Rows that go missing in turn also leave a run. So a short run that is coarser than another counts only if it is
     * at most hourly, and does not have finer ones on both sides.
     */
    private static List<Run> credible(List<Run> runs) {
        long[] finestFrom = new long[runs.size() + 1];
        finestFrom[runs.size()] = Integer.MAX_VALUE;
        for (int i = runs.size() - 1; i >= 0; i--) {
            finestFrom[i] = Math.min(finestFrom[i + 1], runs.get(i).seconds());
        }
        List<Run> credible = new ArrayList<>();
        long before = Integer.MAX_VALUE;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            boolean finerBefore = isFiner(before, run);
            boolean finerAfter = isFiner(finestFrom[i + 1], run);
            boolean doubtful = run.seconds() > HOUR ? finerBefore || finerAfter : finerBefore && finerAfter;
            if (!doubtful || run.end() - run.first() >= CONVINCING_RUN) {
                credible.add(run);
                before = run.seconds();
            }
        }
        return credible;
    }

    private static boolean isFiner(long seconds, Run run) {
        return seconds < run.seconds() && !alike(seconds, run.seconds());
    }

    private static long lowerMedian(long[] values, int from, int to) {
        return Arrays.stream(values, from, to).sorted().toArray()[(to - from - 1) / 2];
    }
}
