package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Today's tables go through a backup unchanged. {@code OldDataTest} runs the services on restored data. */
class BackupCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void aRunningStackMovesToTheUsersPostgresAndOnToANewFolder() throws IOException {
        Running.STACK.operator().newClient("backed-up", "viewer");
        String first = folder.resolve("first.zip").toString();
        String second = folder.resolve("second.zip").toString();
        String third = folder.resolve("third.zip").toString();
        TestDatabase own = TestDatabase.create();
        // As on a managed server, the user is no superuser.
        own.query("""
                create role tenant login password 'made up';
                do $$ begin execute format('grant create on database %I to tenant', current_database()); end $$""");
        try (var onOwn = new LocalStack(Map.of(
                        "COOLFLEX_DATABASE_URL", own.url(),
                        "COOLFLEX_DATABASE_USER", "tenant",
                        "COOLFLEX_DATABASE_PASSWORD", "made up"));
                var fresh = new LocalStack(Map.of())) {
            Running.STACK.succeed("backup", first);
            onOwn.succeed("restore", first);
            onOwn.succeed("backup", second);
            fresh.succeed("restore", second);
            fresh.succeed("backup", third);

            assertThat(own.query("select organisation from gateway.client")).contains("backed-up");
            assertThat(rows(third)).containsKey("market/auction.csv").isEqualTo(rows(first));
            assertThat(fresh.data().resolve("secrets/coolflex.operator.client-secret"))
                    .hasContent(Running.STACK.credentials().path("clientSecret").asString());
            assertThat(fresh.succeed("status")).startsWith("Nothing is running");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(Path.of(first))))
                .isEqualTo("rw-------");
        assertThat(Running.STACK.run("backup", first).output()).contains("exists, and nothing is overwritten");
        assertThat(Running.STACK.run("restore", first).output()).contains("already holds a stack");
    }

    @Test
    void aRefusalLeavesTheFolderEmpty() throws IOException {
        Path foreign = Files.writeString(folder.resolve("dump.sql"), "create table t ();");
        try (var stack = new LocalStack(Map.of())) {
            LocalStack.Outcome refused = stack.run("restore", foreign.toString());

            assertThat(refused.exitCode()).isEqualTo(1);
            assertThat(refused.output()).contains("not made by ./coolflex backup");
            assertThat(stack.run("backup", folder.resolve("new.zip").toString()).output())
                    .contains("There is no stack");
            assertThat(stack.data()).isEmptyDirectory();
        }
    }

    /** For each table, a digest of its lines that does not depend on their order. */
    private static Map<String, Long> rows(String backup) throws IOException {
        Map<String, Long> digests = new TreeMap<>();
        try (var zip = new ZipFile(backup)) {
            for (ZipEntry table : zip.stream()
                    .filter(entry -> entry.getName().endsWith(".csv"))
                    .toList()) {
                String text = new String(zip.getInputStream(table).readAllBytes(), StandardCharsets.UTF_8);
                digests.put(
                        table.getName(),
                        text.lines().mapToLong(String::hashCode).sum());
            }
        }
        return digests;
    }
}
