package org.coolflex.launcher.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coolflex.launcher.Failure;
import tools.jackson.databind.json.JsonMapper;

/** Writes a zip file of every table as PostgreSQL's COPY gives it. As in pg_dump, all come from one snapshot. */
final class Backup {
    private Backup() {}

    /** The file appears whole or not at all, and only its owner can read it. */
    static void write(Connection database, List<String> schemas, Map<String, String> secrets, Path file)
            throws IOException, SQLException {
        database.setAutoCommit(false);
        database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        database.setReadOnly(true);
        var sql = new Sql(database);
        var contents = new Contents(
                Contents.FORMAT, Instant.now().truncatedTo(ChronoUnit.SECONDS), secrets, describe(sql, schemas));
        Path draft = Files.createTempFile(file.resolveSibling("."), ".coolflex-backup", null);
        try {
            try (FileChannel disk = FileChannel.open(draft, StandardOpenOption.WRITE);
                    var zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(disk), 1 << 16))) {
                fill(zip, contents, sql);
                disk.force(true);
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(ZipOutputStream zip, Contents contents, Sql sql) throws IOException, SQLException {
        zip.setLevel(Deflater.BEST_SPEED); // Most of the bytes are chunks, which are compressed already.
        zip.putNextEntry(new ZipEntry(Contents.ENTRY));
        zip.write(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(contents));
        for (Contents.Schema schema : contents.schemas()) {
            for (String table : schema.tables().keySet()) {
                zip.putNextEntry(new ZipEntry(schema.entry(table)));
                sql.copier().copyOut(schema.copy(table, "to stdout"), zip);
            }
        }
        zip.finish();
        zip.flush();
    }

    private static List<Contents.Schema> describe(Sql sql, List<String> names) throws SQLException {
        List<Contents.Schema> schemas = new ArrayList<>();
        for (String name : names) {
            var schema = new Contents.Schema(name, new ArrayList<>(), new TreeMap<>(), new TreeMap<>());
            for (String table : sql.tables(name)) {
                schema.tables().put(table, sql.column("""
                        select attname from pg_attribute
                        where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                        order by attnum""", schema.qualified(table)));
            }
            for (History history : History.values()) {
                if (!schema.tables().containsKey(history.table())) {
                    throw new Failure("The database has no %s tables yet; run ./coolflex up first".formatted(name));
                }
                schema.migrations().addAll(history.scripts(sql, name));
            }
            for (String sequence : sql.column(
                    "select sequencename from pg_sequences where schemaname = ? and last_value is not null", name)) {
                String last = sql.column("select last_value from " + schema.qualified(sequence))
                        .get(0);
                schema.sequences().put(sequence, Long.valueOf(last));
            }
            schemas.add(schema);
        }
        return schemas;
    }
}
