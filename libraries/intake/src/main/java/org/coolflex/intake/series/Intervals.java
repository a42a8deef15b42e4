package org.coolflex.intake.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Values that each hold over an interval of time. The intervals are in order and do not overlap, but may differ in
 * length and leave gaps. Times are seconds since 1970.
 */
public final class Intervals {
    private final long[] starts;
    private final long[] ends;
    private final double[] values;

    /** A stretch of time without a value. */
    public record Gap(long start, long end) {}

    public Intervals(long[] starts, long[] ends, double[] values) {
        this.starts = starts;
        this.ends = ends;
        this.values = values;
    }

    /** Equal steps from {@code start}; a NaN leaves a gap. */
    public static Intervals regular(long start, long step, double[] values) {
        return regular(start, start + step * values.length, step, values);
    }

    private static Intervals regular(long start, long end, long step, double[] values) {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        return new Intervals(
                Arrays.stream(known).mapToLong(i -> start + i * step).toArray(),
                Arrays.stream(known)
                        .mapToLong(i -> Math.min(end, start + (i + 1) * step))
                        .toArray(),
                Arrays.stream(known).mapToDouble(i -> values[i]).toArray());
    }

    /** Parts that follow each other in time, as one. */
    public static Intervals join(List<Intervals> parts) {
        return new Intervals(
                parts.stream().flatMapToLong(part -> Arrays.stream(part.starts)).toArray(),
                parts.stream().flatMapToLong(part -> Arrays.stream(part.ends)).toArray(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.values))
                        .toArray());
    }

    /** The later values, and these wherever the later have a gap. */
    public Intervals overlaidWith(Intervals later) {
        List<Intervals> parts = new ArrayList<>();
        long reached = Long.MIN_VALUE;
        for (Gap gap : later.gaps(Long.MIN_VALUE, Long.MAX_VALUE)) {
            parts.add(later.between(reached, gap.start()));
            parts.add(between(gap.start(), gap.end()));
            reached = gap.end();
        }
        return join(parts);
    }

    public int size() {
        return values.length;
    }

    public long start(int index) {
        return starts[index];
    }

    public long end(int index) {
        return ends[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** The mean over time, or NaN if a gap touches it. */
    public double mean(long from, long to) {
        double mean = 0;
        long reached = from;
        for (int i = firstEndingAfter(from); reached < to; i++) {
            if (i == size() || starts[i] > reached) {
                return Double.NaN;
            }
            long next = Math.min(to, ends[i]);
            mean += values[i] * ((double) (next - reached) / (to - from));
            reached = next;
        }
        return mean;
    }

    /** The {@link #mean} of each of {@code count} equal steps. */
    public double[] means(long start, long step, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> mean(start + i * step, start + (i + 1) * step))
                .toArray();
    }

    /** The means of equal steps, of which the last is cut at {@code to}. A step that a gap touches is left out. */
    public Intervals resample(long from, long to, long step) {
        double[] means = LongStream.iterate(from, start -> start < to, start -> start + step)
                .mapToDouble(start -> mean(start, Math.min(to, start + step)))
                .toArray();
        return regular(from, to, step, means);
    }

    /** What lies between the two times; an interval that crosses either is cut there. */
    public Intervals between(long from, long to) {
        int first = firstEndingAfter(from);
        int last = first;
        while (from < to && last < size() && starts[last] < to) {
            last++;
        }
        return new Intervals(
                Arrays.stream(starts, first, last)
                        .map(start -> Math.max(start, from))
                        .toArray(),
                Arrays.stream(ends, first, last).map(end -> Math.min(end, to)).toArray(),
                Arrays.copyOfRange(values, first, last));
    }

    /** Every stretch between the two times that has no value. */
    public List<Gap> gaps(long from, long to) {
        List<Gap> gaps = new ArrayList<>();
        long reached = from;
        for (int i = firstEndingAfter(from); i < size() && starts[i] < to; i++) {
            if (starts[i] > reached) {
                gaps.add(new Gap(reached, starts[i]));
            }
            reached = ends[i];
        }
        if (reached < to) {
            gaps.add(new Gap(reached, to));
        }
        return gaps;
    }

    private int firstEndingAfter(long time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
