package org.coolflex.thermal.weather;

import java.nio.ByteBuffer;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.coolflex.intake.weather.Timeline;
import org.coolflex.intake.weather.Weather;

/**
 * The stored form of weather, big-endian. Five ints: the number of records, 1 for EPW, the offset in seconds, 1 for any
 * year, and the recorded year or -1. Then the edges as longs, and temperature, irradiance and wind as doubles.
 */
final class WeatherCodec {
    static final int FORMAT = 1;

    private static final int NO_YEAR = -1;

    private WeatherCodec() {}

    static byte[] encode(Weather weather) {
        Timeline timeline = weather.timeline();
        int count = weather.outdoorC().length;
        ByteBuffer bytes = ByteBuffer.allocate(5 * Integer.BYTES + (count + 1) * Long.BYTES + 3 * count * Double.BYTES)
                .putInt(count)
                .putInt(weather.format() == Weather.Format.EPW ? 1 : 0)
                .putInt(timeline.offset().getTotalSeconds())
                .putInt(timeline.anyYear() ? 1 : 0)
                .putInt(timeline.recordedYear() == null ? NO_YEAR : timeline.recordedYear());
        Arrays.stream(timeline.edges()).forEach(bytes::putLong);
        for (double[] values : List.of(weather.outdoorC(), weather.irradianceWPerM2(), weather.windMPerS())) {
            Arrays.stream(values).forEach(bytes::putDouble);
        }
        return bytes.array();
    }

    static Weather decode(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        int count = bytes.getInt();
        Weather.Format format = bytes.getInt() == 1 ? Weather.Format.EPW : Weather.Format.TABLE;
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(bytes.getInt());
        boolean anyYear = bytes.getInt() == 1;
        int year = bytes.getInt();
        long[] edges = LongStream.generate(bytes::getLong).limit(count + 1L).toArray();
        Timeline timeline = new Timeline(edges, offset, anyYear, year == NO_YEAR ? null : year);
        return new Weather(format, timeline, doubles(bytes, count), doubles(bytes, count), doubles(bytes, count));
    }

    private static double[] doubles(ByteBuffer bytes, int count) {
        return DoubleStream.generate(bytes::getDouble).limit(count).toArray();
    }
}
