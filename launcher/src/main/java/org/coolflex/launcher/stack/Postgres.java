package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;

/** The stack's own PostgreSQL. It holds users' data, so it syncs every commit and always asks for the password. */
final class Postgres {
    static final String NAME = "postgres";

    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            max_connections = 200
            fsync = on
            synchronous_commit = on
            """;

    private final DataFolder data;
    private final PostgresPrograms programs;
    private final Path cluster;

    Postgres(DataFolder data) {
        this.data = data;
        this.programs = new PostgresPrograms(data);
        this.cluster = data.root().resolve(NAME);
    }

    Database at(int port) throws IOException {
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                Database.DEFAULT_USER,
                Files.readString(new Secrets(data).databasePassword()));
    }

    Optional<ProcessHandle> process() throws IOException {
        if (Files.notExists(pidFile())) {
            return Optional.empty();
        }
        return Files.readString(pidFile())
                .lines()
                .findFirst()
                .filter(pid -> pid.matches("\\d+"))
                .flatMap(pid -> Processes.startedFrom(data, Long.parseLong(pid)));
    }

    void start(int port) throws IOException, InterruptedException {
        if (Files.notExists(cluster)) {
            create();
        }
        programs.run(
                Map.of("PGPORT", String.valueOf(port)), "pg_ctl", "start", "--wait", "--timeout=300", "-D", cluster);
    }

    void stop() throws IOException, InterruptedException {
        programs.run(Map.of(), "pg_ctl", "stop", "--wait", "--mode=fast", "-D", cluster);
    }

    private Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }

    /** The cluster is made under another name, so that an interrupted first start leaves no half of one. */
    private void create() throws IOException, InterruptedException {
        Path draft = data.root().resolve(NAME + "-draft");
        FileUtils.deleteDirectory(draft.toFile());
        programs.run(
                Map.of(),
                "initdb",
                "-D",
                draft,
                "--username=" + Database.DEFAULT_USER,
                "--pwfile=" + new Secrets(data).databasePassword(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale",
                "--data-checksums",
                "--no-instructions");
        Files.writeString(draft.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND);
        Files.move(draft, cluster);
    }
}
