package org.coolflex.platform.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Large data, kept as numbered and compressed pieces under the resource that owns it. Each piece records the version
 * of its format, so that later releases can tell how to read it. Writes join the transaction in progress.
 */
@Component
public class Chunks {
    private final JdbcClient database;

    /** One piece, unpacked. */
    public record Chunk(int format, byte[] data) {
        /** The data, for a reader that knows only the given format. */
        public byte[] as(int knownFormat) {
            if (format != knownFormat) {
                throw new IllegalStateException(
                        "Stored data has format " + format + ", which this release cannot read");
            }
            return data;
        }

        /** The same, for a piece that {@link Chunks#putJson} wrote. */
        public <T> T json(int knownFormat, Class<T> type) {
            return Json.MAPPER.readValue(as(knownFormat), type);
        }
    }

    Chunks(JdbcClient database) {
        this.database = database;
    }

    public void put(UUID owner, String name, int index, int format, byte[] data) {
        database.sql("""
                        insert into chunk (owner, name, index, format, data) values (?, ?, ?, ?, ?)
                        on conflict (owner, name, index) do update set format = excluded.format, data = excluded.data""").params(owner, name, index, format, pack(data)).update();
    }

    public void putJson(UUID owner, String name, int index, int format, Object value) {
        put(owner, name, index, format, Json.MAPPER.writeValueAsBytes(value));
    }

    /** The piece, or a 404: its owner was deleted while it was being read. */
    public Chunk get(UUID owner, String name, int index) {
        return database.sql("select format, data from chunk where owner = ? and name = ? and index = ?")
                .params(owner, name, index)
                .query((row, number) -> new Chunk(row.getInt("format"), unpack(row.getBytes("data"))))
                .optional()
                .orElseThrow(() -> Problems.notFound("The resource", owner));
    }

    public int count(UUID owner, String name) {
        return database.sql("select count(*) from chunk where owner = ? and name = ?")
                .params(owner, name)
                .query(Integer.class)
                .single();
    }

    public void deleteAll(UUID owner) {
        database.sql("delete from chunk where owner = ?").param(owner).update();
    }

    private static byte[] pack(byte[] data) {
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static byte[] unpack(byte[] packed) {
        try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
