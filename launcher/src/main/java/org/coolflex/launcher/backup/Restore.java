package org.coolflex.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coolflex.launcher.Failure;

/**
 * Puts a backup into an empty database. The tables are made by the migrations that had been applied when it was taken,
 * so no SQL comes from the file, and the services apply any later migrations when they start.
 */
final class Restore {
    private final BackupFile backup;
    private final Map<String, String> definitions = new HashMap<>();

    /** Where the text of a schema's migration is found. */
    interface Migrations {
        Optional<String> script(String schema, String resource) throws IOException;
    }

    Restore(BackupFile backup, Migrations migrations) throws IOException {
        this.backup = backup;
        for (Contents.Schema schema : backup.contents().schemas()) {
            List<String> scripts = new ArrayList<>();
            for (String resource : schema.migrations()) {
                scripts.add(migrations
                        .script(schema.name(), resource)
                        .orElseThrow(() -> new Failure(
                                "The backup is from a newer Coolflex, whose %s has %s; restore it with that release or a later one"
                                        .formatted(schema.name(), resource))));
            }
            Stream.of(History.values()).map(History::definition).forEach(scripts::add);
            definitions.put(schema.name(), String.join("\n;\n", scripts));
        }
    }

    /** Does all of it in one transaction, and leaves the commit to the caller. */
    void into(Connection database) throws IOException, SQLException {
        database.setAutoCommit(false);
        var sql = new Sql(database);
        for (Contents.Schema schema : backup.contents().schemas()) {
            if (!sql.tables(schema.name()).isEmpty()) {
                throw new Failure(
                        "The database already has tables in the schema %s, and nothing is overwritten; restore into an empty database"
                                .formatted(schema.name()));
            }
            sql.execute("create schema if not exists %1$s; set local search_path to %1$s"
                    .formatted(Sql.quote(schema.name())));
            sql.execute(definitions.getOrDefault(schema.name(), ""));
            load(schema, sql);
        }
    }

    /** Foreign keys and triggers are set aside meanwhile. Putting a key back checks every row. */
    private void load(Contents.Schema schema, Sql sql) throws IOException, SQLException {
        String forEachKey = """
                select format(?, conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint
                where contype = 'f' and connamespace = current_schema()::regnamespace""";
        List<String> putBack = sql.column(forEachKey, "alter table %s add constraint %I %s");
        for (String drop : sql.column(forEachKey, "alter table %s drop constraint %I")) {
            sql.execute(drop);
        }
        for (String table : schema.tables().keySet()) {
            // A migration may have put rows in, which the backup holds too.
            sql.execute("alter table %1$s disable trigger user; truncate %1$s".formatted(schema.qualified(table)));
            try (InputStream rows = backup.rows(schema, table)) {
                sql.copier().copyIn(schema.copy(table, "from stdin"), rows);
            }
            sql.execute("alter table %1$s enable trigger user; analyze %1$s".formatted(schema.qualified(table)));
        }
        for (String add : putBack) {
            sql.execute(add);
        }
        for (Map.Entry<String, Long> sequence : schema.sequences().entrySet()) {
            sql.column("select setval(?::regclass, ?)", schema.qualified(sequence.getKey()), sequence.getValue());
        }
    }
}
