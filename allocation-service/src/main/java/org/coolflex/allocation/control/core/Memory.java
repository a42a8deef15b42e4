package org.coolflex.allocation.control.core;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** All that a controller carries from one step to the next. Times are seconds from the start of its horizon. */
public final class Memory {
    /** The version of {@link #toBytes}. */
    public static final int FORMAT = 1;

    static final double LONG_AGO = Double.NEGATIVE_INFINITY;
    static final double NEVER = Double.POSITIVE_INFINITY;

    final boolean[] on;
    final double[] heardAt;
    /** When a change of state was first seen, which is never before it happened. */
    final double[] switchedAt;
    /** When the command was given that still awaits its effect. */
    final double[] commandedAt;

    final double[] doubtedUntil;
    /** When a unit in pre-transfer meets the module that it is to join. */
    final double[] dueAt;
    /** How many units each module of each queue has yet to give. */
    final double[] owed;

    double lastOrderKw;
    double plannedAt;
    double preparationSeconds;

    Memory(int units, int modules) {
        on = new boolean[units];
        heardAt = filled(units, LONG_AGO);
        switchedAt = filled(units, LONG_AGO);
        commandedAt = filled(units, NEVER);
        doubtedUntil = filled(units, LONG_AGO);
        dueAt = filled(units, NEVER);
        owed = new double[modules];
    }

    public static Memory fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Memory memory = new Memory(in.getInt(), in.getInt());
        memory.lastOrderKw = in.getDouble();
        memory.plannedAt = in.getDouble();
        memory.preparationSeconds = in.getDouble();
        memory.columns().forEach(column -> Arrays.setAll(column, i -> in.getDouble()));
        for (int unit = 0; unit < memory.on.length; unit++) {
            memory.on[unit] = in.get() != 0;
        }
        return memory;
    }

    public byte[] toBytes() {
        int numbers = 3 + columns().stream().mapToInt(column -> column.length).sum();
        ByteBuffer out = ByteBuffer.allocate(2 * Integer.BYTES + numbers * Double.BYTES + on.length);
        out.putInt(on.length).putInt(owed.length);
        out.putDouble(lastOrderKw).putDouble(plannedAt).putDouble(preparationSeconds);
        columns().forEach(column -> Arrays.stream(column).forEach(out::putDouble));
        for (boolean running : on) {
            out.put((byte) (running ? 1 : 0));
        }
        return out.array();
    }

    /** The longest pre-transfer so far. */
    public double preparationMinutes() {
        return preparationSeconds / 60;
    }

    boolean awaits(int unit) {
        return commandedAt[unit] < NEVER;
    }

    private List<double[]> columns() {
        return List.of(heardAt, switchedAt, commandedAt, doubtedUntil, dueAt, owed);
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }
}
