package org.coolflex.launcher.stack;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.coolflex.launcher.Failure;

/** What a stack stores, reached without its services: its database, its secrets and the scripts that made its tables. */
public final class StackData {
    private final DataFolder data;
    private final Postgres postgres;

    /** Something done with the database. */
    public interface Work {
        void run(Connection database) throws IOException, SQLException;
    }

    public StackData(DataFolder data) {
        this.data = data;
        this.postgres = new Postgres(data);
    }

    /** Each service's schema. */
    public static List<String> schemas() {
        return Stream.of(Service.values())
                .map(service -> service.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A migration as this build of the schema's service holds it, if it does. */
    public static Optional<String> migration(String schema, String resource) throws IOException {
        if (!schemas().contains(schema)) {
            return Optional.empty();
        }
        URL jar = Service.valueOf(schema.toUpperCase(Locale.ROOT))
                .builtJar()
                .toUri()
                .toURL();
        try (var program = new URLClassLoader(new URL[] {jar}, null);
                InputStream script = program.getResourceAsStream(resource)) {
            return script == null
                    ? Optional.empty()
                    : Optional.of(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** The secrets by name, less the database's password, which belongs to one server. */
    public Map<String, String> secrets() throws IOException {
        Map<String, String> all = new TreeMap<>();
        try (var files = Files.newDirectoryStream(new Secrets(data).folder(), "coolflex.*")) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (!name.startsWith("coolflex.database.")) {
                    all.put(name, Files.readString(file));
                }
            }
        }
        return all;
    }

    public void putSecret(String name, String value) throws IOException {
        DataFolder.write(new Secrets(data).folder().resolve(name), value);
    }

    /** Works on the database of a stack that exists, whether it is running or not. */
    public void read(Work work) throws IOException, InterruptedException, SQLException {
        if (Database.ofUser().isEmpty()) {
            if (Layout.read(data).ownDatabase()) {
                throw new Failure("This stack's data is in your own PostgreSQL; set " + Database.URL_SETTING);
            }
            if (Files.notExists(cluster())) {
                throw new Failure("There is no stack in " + data.root() + "; give its folder with --data");
            }
        }
        use(work);
    }

    /** Works on the database of a stack that does not exist yet. If the work fails, it still does not. */
    public void create(Work work) throws IOException, InterruptedException, SQLException {
        if (Files.exists(cluster()) || Layout.read(data).ownDatabase()) {
            throw new Failure(data.root() + " already holds a stack, and nothing is overwritten; give a new folder with"
                    + " --data, or stop that stack and move its folder away");
        }
        try {
            use(work);
        } catch (IOException | SQLException | RuntimeException e) {
            if (postgres.process().isEmpty()) {
                FileUtils.deleteDirectory(cluster().toFile());
            }
            throw e;
        }
        Layout.empty(Database.ofUser().isPresent()).write(data);
    }

    private void use(Work work) throws IOException, InterruptedException, SQLException {
        Optional<Database> own = Database.ofUser();
        if (own.isPresent()) {
            own.get().requireUsable();
            run(work, own.get());
            return;
        }
        try (FileChannel file = new Supervisor(data).lockFile()) {
            FileLock lock = file.lock();
            Layout before = Layout.read(data);
            Layout during = Layout.read(data);
            int port = during.port(Postgres.NAME);
            if (postgres.process().isPresent()) {
                lock.release(); // A long backup must not keep "up" from reviving a service.
                run(work, postgres.at(port));
                return;
            }
            during.write(data); // Should this process be killed, "down" finds PostgreSQL.
            postgres.start(port);
            try {
                run(work, postgres.at(port));
            } finally {
                postgres.stop();
                before.write(data);
            }
        }
    }

    private static void run(Work work, Database database) throws IOException, SQLException {
        try (Connection connection = database.connect()) {
            work.run(connection);
        }
    }

    private Path cluster() {
        return data.root().resolve(Postgres.NAME);
    }
}
