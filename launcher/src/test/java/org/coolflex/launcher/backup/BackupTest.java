package org.coolflex.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coolflex.launcher.Failure;
import org.coolflex.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
    private static final String MIGRATION = """
            create table a (id serial primary key, partner integer, note text, kw float8[], data bytea, twice integer generated always as (2 * id) stored);
            create table b (id integer primary key references a, time timestamptz, money numeric);
            alter table a add foreign key (partner) references b;
            insert into a (note) values ('from the migration');
            create function refuse() returns trigger language plpgsql as $$ begin raise exception 'append-only'; end $$;
            create trigger guard before delete or truncate on b execute function refuse(); -- No line ends this""";
    private static final String ROWS = """
            insert into a (note, kw, data) values (E'"图书馆",\\r\\n\\\\.\\n', '{0.1, NaN, 1e-320}', '\\x00ff0a'), ('', '{}', ''), (null, null, null);
            insert into b values (2, '2025-07-18 14:00:00.000001-05', 0.10);
            update a set partner = 2;
            insert into flyway_schema_history values (1, '1', 'first', 'SQL', 'V1__first.sql', 7, 'me', now(), 1, true)""";
    private static final String EVERYTHING = """
            select a::text from s.a union all select b::text from s.b union all select h::text from s.flyway_schema_history h order by 1""";

    private final TestDatabase source = TestDatabase.create();
    private final TestDatabase target = TestDatabase.create();

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void fill() {
        file = folder.resolve("a backup.zip");
        source.query(String.join(
                "\n;",
                "create schema s; set search_path to s",
                History.PLATFORM.definition(),
                History.SERVICE.definition(),
                MIGRATION,
                ROWS));
    }

    @Test
    void bringsBackEveryValueKeyTriggerAndSequence() throws Exception {
        backUp();
        restore(MIGRATION);

        assertThat(target.query(EVERYTHING)).hasSize(6).isEqualTo(source.query(EVERYTHING));
        assertThat(target.query("insert into s.a default values returning id")).containsExactly("5");
        assertThatThrownBy(() -> target.query("insert into s.b values (99)")).hasMessageContaining("foreign key");
        assertThatThrownBy(() -> target.query("delete from s.b")).hasMessageContaining("append-only");
    }

    @Test
    void leavesOutWhatIsCommittedWhileItRuns() throws Exception {
        List<String> before = source.query(EVERYTHING);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        try (Connection writer = connect(source)) {
            writer.setAutoCommit(false);
            new Sql(writer).execute("lock s.b; insert into s.a (id) values (9); insert into s.b values (9)");
            Future<Path> backup = thread.submit(this::backUp);
            await().until(() ->
                    !source.query("select 1 from pg_locks where not granted").isEmpty());
            assertThat(file).doesNotExist();
            writer.commit();
            backup.get();
        } finally {
            thread.shutdown();
        }
        restore(MIGRATION);

        assertThat(target.query(EVERYTHING)).isEqualTo(before);
    }

    @Test
    void overwritesNothing() throws Exception {
        backUp();
        target.query("create schema s; create table s.mine as select 1");

        assertThatThrownBy(() -> restore(MIGRATION)).hasMessageContaining("already has tables");
        assertThat(target.query("table s.mine")).containsExactly("1");
    }

    @Test
    void aRestoreThatFailsHalfWayLeavesNothing() throws Exception {
        backUp();

        assertThatThrownBy(() -> restore(MIGRATION + "\nalter table b add check (money > 1)"))
                .isInstanceOf(SQLException.class);
        assertThat(target.query("select 1 from pg_namespace where nspname = 's'"))
                .isEmpty();
    }

    @Test
    void refusesAFileCutOffAtAnyByte() throws Exception {
        byte[] whole = Files.readAllBytes(backUp());
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> BackupFile.open(file))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void aChangedByteIsRefusedOrChangesNothing() throws Exception {
        byte[] whole = Files.readAllBytes(backUp());
        String original = unpacked();
        int refused = 0;
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 4;
            Files.write(file, damaged);
            try {
                assertThat(unpacked()).isEqualTo(original);
            } catch (Failure e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            photo.jpg            | x             | not made by
            coolflex-backup.json | x             | not made by
            coolflex-backup.json | {"format": 1} | not made by
            coolflex-backup.json | {"format": 2} | newer Coolflex
            coolflex-backup.json | {"format": 1, "takenAt": "2025-07-18T00:00:00Z", "schemas": [], "secrets": {"../x": ""}} | not made by
            """)
    void refusesAnotherKindOfZipFile(String entry, String text, String message) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        }

        assertThatThrownBy(() -> BackupFile.open(file))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesABackupWithAMigrationThatThisReleaseLacks() throws Exception {
        try (BackupFile backup = BackupFile.open(backUp())) {
            assertThatThrownBy(() -> new Restore(backup, (schema, script) -> Optional.empty()))
                    .hasMessageContainingAll("newer Coolflex", "db/migration/V1__first.sql");
        }
    }

    private Path backUp() throws IOException, SQLException {
        try (Connection database = connect(source)) {
            Backup.write(database, List.of("s"), Map.of("coolflex.service-secret", "made up"), file);
        }
        return file;
    }

    private void restore(String migration) throws IOException, SQLException {
        try (BackupFile backup = BackupFile.open(file);
                Connection database = connect(target)) {
            new Restore(backup, (schema, script) -> Optional.of(migration)).into(database);
            database.commit();
        }
    }

    private String unpacked() throws IOException {
        try (BackupFile backup = BackupFile.open(file)) {
            var all = new ByteArrayOutputStream();
            Contents.Schema schema = backup.contents().schemas().get(0);
            for (String table : schema.tables().keySet()) {
                backup.rows(schema, table).transferTo(all);
            }
            return backup.contents() + all.toString(StandardCharsets.UTF_8);
        }
    }

    private static Connection connect(TestDatabase database) throws SQLException {
        return DriverManager.getConnection(database.url(), database.user(), database.password());
    }
}
