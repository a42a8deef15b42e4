package org.coolflex.allocation.control.core;

/**
 * The units that may leave a state, nearest to their limit first: the coolest running or the warmest resting. It is
 * a heap, because a step takes only the first few of many.
 */
final class Ranking {
    private static final double STEPS_PER_BAND = 1 << 20;

    /** The distance to the limit in the high half, and the unit in the low half. */
    private final long[] heap;

    private int size;

    Ranking(Board board, int[] units, boolean on, Band band) {
        heap = new long[units.length];
        for (int unit : units) {
            if (board.mayLeave(unit, on, band)) {
                double position = band.position(unit, board.indoorC(unit));
                int distance = (int) ((on ? position : 1 - position) * STEPS_PER_BAND);
                heap[size++] = ((long) distance << Integer.SIZE) | unit;
            }
        }
        for (int parent = size / 2 - 1; parent >= 0; parent--) {
            sink(parent, heap[parent]);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int next() {
        int unit = (int) heap[0];
        size--;
        sink(0, heap[size]);
        return unit;
    }

    private void sink(int from, long entry) {
        int place = from;
        while (2 * place + 1 < size) {
            int child = 2 * place + 1;
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (entry <= heap[child]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = entry;
    }
}
