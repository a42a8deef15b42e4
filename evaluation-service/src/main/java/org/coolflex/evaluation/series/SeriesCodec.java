package org.coolflex.evaluation.series;

import java.nio.ByteBuffer;
import org.coolflex.intake.series.Intervals;

/** How a series' values are stored: for each, the seconds since the last one ended, its length, and the value. */
final class SeriesCodec {
    static final int FORMAT = 1;

    private static final int BYTES_EACH = 2 * Long.BYTES + Double.BYTES;

    private SeriesCodec() {}

    static byte[] encode(Intervals intervals) {
        ByteBuffer bytes = ByteBuffer.allocate(intervals.size() * BYTES_EACH);
        for (int i = 0; i < intervals.size(); i++) {
            bytes.putLong(intervals.start(i) - (i == 0 ? 0 : intervals.end(i - 1)))
                    .putLong(intervals.end(i) - intervals.start(i))
                    .putDouble(intervals.value(i));
        }
        return bytes.array();
    }

    static Intervals decode(byte[] data) {
        ByteBuffer bytes = ByteBuffer.wrap(data);
        int count = data.length / BYTES_EACH;
        long[] starts = new long[count];
        long[] ends = new long[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            starts[i] = bytes.getLong() + (i == 0 ? 0 : ends[i - 1]);
            ends[i] = starts[i] + bytes.getLong();
            values[i] = bytes.getDouble();
        }
        return new Intervals(starts, ends, values);
    }
}
