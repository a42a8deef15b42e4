package org.coolflex.allocation.plan;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Format 1 of a page of the schedule, in Protocol Buffers' primitives without tags. Each building in turn has its id, its
 * band as two doubles, the number of steps, and three series: baseline power, planned power and indoor temperature. A
 * series holds each value's change from the last, in ten-thousandths, as a zigzag varint: mostly one or two bytes.
 */
final class ScheduleCodec {

    static final int FORMAT = 1;
    static final int DECIMALS = 4;
    private static final double SCALE = Math.pow(10, DECIMALS);

    private ScheduleCodec() {}

    static byte[] encode(List<BuildingSchedule> page) {
        var bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        try {
            for (BuildingSchedule building : page) {
                out.writeStringNoTag(building.id());
                out.writeDoubleNoTag(building.minC());
                out.writeDoubleNoTag(building.maxC());
                out.writeUInt32NoTag(building.indoorC().length);
                write(building.baselineKw(), out);
                write(building.plannedKw(), out);
                write(building.indoorC(), out);
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<BuildingSchedule> decode(byte[] bytes) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(bytes);
        List<BuildingSchedule> page = new ArrayList<>();
        while (!in.isAtEnd()) {
            String id = in.readString();
            double minC = in.readDouble();
            double maxC = in.readDouble();
            int steps = in.readUInt32();
            page.add(new BuildingSchedule(id, minC, maxC, read(steps, in), read(steps, in), read(steps, in)));
        }
        return page;
    }

    private static void write(double[] series, CodedOutputStream out) throws IOException {
        long last = 0;
        for (double value : series) {
            long scaled = Math.round(value * SCALE);
            out.writeSInt64NoTag(scaled - last);
            last = scaled;
        }
    }

    private static double[] read(int steps, CodedInputStream in) throws IOException {
        double[] series = new double[steps];
        long scaled = 0;
        for (int t = 0; t < steps; t++) {
            scaled += in.readSInt64();
            series[t] = scaled / SCALE;
        }
        return series;
    }
}
