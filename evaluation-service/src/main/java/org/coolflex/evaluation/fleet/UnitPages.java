package org.coolflex.evaluation.fleet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.store.Chunks;

/** The stored form of one page of units: their ids, or columns of numbers. */
public final class UnitPages {
    public static final int FORMAT = 1;

    private UnitPages() {}

    /** The number of pages that hold this many units. */
    public static int count(int units) {
        return (units + Fleet.PAGE - 1) / Fleet.PAGE;
    }

    /** The numbers of the units on a page. */
    public static int[] units(int page, int units) {
        return IntStream.range(page * Fleet.PAGE, Math.min(units, (page + 1) * Fleet.PAGE))
                .toArray();
    }

    /** A JSON array. */
    public static byte[] writeIds(Fleet fleet, int page) {
        return Json.MAPPER.writeValueAsBytes(
                IntStream.of(units(page, fleet.size())).mapToObj(fleet::id).toList());
    }

    public static String[] readIds(Chunks.Chunk chunk) {
        return chunk.json(FORMAT, String[].class);
    }

    /** Each column as its length and its doubles. One that is all NaN has a length of zero. */
    public static byte[] writeColumns(List<double[]> columns) {
        List<double[]> kept = columns.stream()
                .map(column -> DoubleStream.of(column).allMatch(Double::isNaN) ? new double[0] : column)
                .toList();
        ByteBuffer bytes = ByteBuffer.allocate(kept.stream()
                .mapToInt(column -> Integer.BYTES + column.length * Double.BYTES)
                .sum());
        for (double[] column : kept) {
            bytes.putInt(column.length).asDoubleBuffer().put(column);
            bytes.position(bytes.position() + column.length * Double.BYTES);
        }
        return bytes.array();
    }

    public static List<double[]> readColumns(Chunks.Chunk chunk) {
        ByteBuffer bytes = ByteBuffer.wrap(chunk.as(FORMAT));
        List<double[]> columns = new ArrayList<>();
        while (bytes.hasRemaining()) {
            double[] column = new double[bytes.getInt()];
            bytes.asDoubleBuffer().get(column);
            bytes.position(bytes.position() + column.length * Double.BYTES);
            columns.add(column);
        }
        return columns;
    }
}
