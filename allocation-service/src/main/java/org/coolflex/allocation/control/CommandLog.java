package org.coolflex.allocation.control;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.web.Csv;

/** A run's changes of state, as chunks of integers: for each step its number, a count, and {@code 2·unit + on}. */
final class CommandLog implements ControlRun.Log {
    private static final String UNITS = "unit-ids";
    private static final String CHANGES = "changes";
    private static final int FORMAT = 1;
    private static final int CHUNK_BYTES = 1 << 20;

    private final Chunks chunks;
    private final UUID run;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private int stored;

    CommandLog(Chunks chunks, UUID run, List<String> unitIds) {
        this.chunks = chunks;
        this.run = run;
        chunks.putJson(run, UNITS, 0, FORMAT, unitIds);
    }

    /** Writes a finished run's rows, one chunk at a time. */
    static void write(Chunks chunks, UUID run, TimeGrid grid, Csv csv) throws IOException {
        String[] unitIds = chunks.get(run, UNITS, 0).json(FORMAT, String[].class);
        int count = chunks.count(run, CHANGES);
        for (int index = 0; index < count; index++) {
            ByteBuffer in = ByteBuffer.wrap(chunks.get(run, CHANGES, index).as(FORMAT));
            while (in.hasRemaining()) {
                OffsetDateTime time = grid.time(in.getInt());
                for (int left = in.getInt(); left > 0; left--) {
                    int change = in.getInt();
                    csv.time(time)
                            .text(unitIds[change / 2])
                            .text(String.valueOf(change % 2 == 1))
                            .endRow();
                }
            }
        }
    }

    @Override
    public void changed(int step, int[] units, boolean[] on) {
        ByteBuffer out = ByteBuffer.allocate((2 + units.length) * Integer.BYTES)
                .putInt(step)
                .putInt(units.length);
        for (int unit : units) {
            out.putInt(2 * unit + (on[unit] ? 1 : 0));
        }
        pending.writeBytes(out.array());
        if (pending.size() >= CHUNK_BYTES) {
            flush();
        }
    }

    void flush() {
        chunks.put(run, CHANGES, stored++, FORMAT, pending.toByteArray());
        pending.reset();
    }
}
