package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.coolflex.launcher.Failure;
import org.jspecify.annotations.Nullable;

/** Starts, watches and stops PostgreSQL and the services, as background processes on this machine. */
public final class Supervisor {
    private static final int DEFAULT_PORT = 8080;

    /** Each process may hold 10 of PostgreSQL's 200 connections. */
    private static final int MOST_REPLICAS = 4;

    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final DataFolder data;
    private final Postgres postgres;

    /** One process, named by its module, so replicas share a name. It has no id while it is stopped. */
    public record Status(String name, @Nullable Long pid, int port, boolean ready) {}

    public Supervisor(DataFolder data) {
        this.data = data;
        this.postgres = new Postgres(data);
    }

    /** Starts whatever is not running, and returns when everything is ready. */
    public void up(@Nullable Integer port, @Nullable Integer replicas, boolean archiveClasses)
            throws IOException, InterruptedException {
        if (replicas != null && (replicas < 1 || replicas > MOST_REPLICAS)) {
            throw new Failure("--replicas: " + replicas + " is out of range; give 1 to " + MOST_REPLICAS);
        }
        Instant began = Instant.now();
        try (FileChannel lock = lockFile()) {
            lock.lock();
            Optional<Database> own = Database.ofUser();
            own.ifPresent(Database::requireUsable);
            Layout layout = arrange(port, replicas, own.isPresent());
            new Secrets(data).ensure(layout.url(Service.GATEWAY));
            Database database = own.isPresent() ? own.get() : startPostgres(layout);
            startServices(layout, database, archiveClasses, began.plus(START_LIMIT));
            System.out.printf(
                    "Ready at %s after %d s%n",
                    layout.url(Service.GATEWAY),
                    Duration.between(began, Instant.now()).toSeconds());
        }
    }

    /** Stops everything, and says whether anything was running. */
    public boolean down() throws IOException, InterruptedException {
        if (Layout.read(data).ports().isEmpty()) {
            return false;
        }
        try (FileChannel lock = lockFile()) {
            lock.lock();
            Layout layout = Layout.read(data);
            boolean ran = isRunning(layout);
            Processes.stop(
                    data,
                    services(layout).stream()
                            .flatMap(service -> service.process().stream())
                            .toList());
            if (postgres.process().isPresent()) {
                postgres.stop();
            }
            FileUtils.deleteDirectory(data.folder("run").toFile());
            Layout.empty(layout.ownDatabase()).write(data);
            return ran;
        }
    }

    public List<Status> status() throws IOException, InterruptedException {
        Layout layout = Layout.read(data);
        List<Status> all = new ArrayList<>();
        if (layout.ports().isEmpty()) {
            return all;
        }
        if (!layout.ownDatabase()) {
            int port = layout.port(Postgres.NAME);
            all.add(new Status(
                    Postgres.NAME,
                    pid(postgres.process()),
                    port,
                    postgres.at(port).fault().isEmpty()));
        }
        for (ServiceProcess service : services(layout)) {
            all.add(new Status(
                    service.service().module(),
                    pid(service.process()),
                    layout.port(service.name()),
                    service.isReady()));
        }
        return all;
    }

    /** Running processes know each other's ports, so those are kept; a stack that is all down gets new ones. */
    private Layout arrange(@Nullable Integer port, @Nullable Integer replicas, boolean ownDatabase) throws IOException {
        Layout last = Layout.read(data);
        if (last.ownDatabase() && !ownDatabase) {
            throw new Failure("This stack's data is in your own PostgreSQL; set " + Database.URL_SETTING
                    + " as before, or give another --data folder");
        }
        if (isRunning(last)) {
            int current = last.port(Service.GATEWAY.module());
            if ((port != null && port != 0 && port != current)
                    || (replicas != null && replicas != last.replicas())
                    || last.ownDatabase() != ownDatabase) {
                throw new Failure(
                        "The stack is running on port " + current + " with other settings; run ./coolflex down first");
            }
            return last;
        }
        Layout fresh = Layout.empty(ownDatabase);
        if (port == null || port != 0) {
            fresh.ports().put(Service.GATEWAY.module(), Ports.require(port == null ? DEFAULT_PORT : port));
        }
        fresh.place(replicas == null ? 1 : replicas);
        return fresh;
    }

    private Database startPostgres(Layout layout) throws IOException, InterruptedException {
        int port = layout.port(Postgres.NAME);
        layout.write(data);
        if (postgres.process().isEmpty()) {
            System.out.println("Starting PostgreSQL");
            postgres.start(port);
        }
        return postgres.at(port);
    }

    private void startServices(Layout layout, Database database, boolean archiveClasses, Instant deadline)
            throws IOException, InterruptedException {
        var classes = new ClassArchive(data);
        boolean archiveNext = archiveClasses && !classes.exists();
        for (ServiceProcess service : services(layout)) {
            if (service.process().isPresent()) {
                continue;
            }
            if (archiveNext) {
                // The first shows which classes the others will need.
                service.start(database, classes, ClassArchive.RECORD);
                awaitReady(service, deadline);
                classes.make(service.folder());
                archiveNext = false;
            } else {
                service.start(database, classes);
            }
        }
        for (ServiceProcess service : services(layout)) {
            awaitReady(service, deadline);
        }
    }

    private void awaitReady(ServiceProcess service, Instant deadline) throws IOException, InterruptedException {
        while (!service.isReady()) {
            Thread.sleep(100);
            if (service.process().isEmpty() || Instant.now().isAfter(deadline)) {
                throw new Failure(service.name() + " did not become ready. " + data.logTail(service.name()));
            }
        }
    }

    private boolean isRunning(Layout layout) throws IOException {
        return postgres.process().isPresent()
                || services(layout).stream()
                        .anyMatch(service -> service.process().isPresent());
    }

    private List<ServiceProcess> services(Layout layout) {
        return Stream.of(Service.values())
                .flatMap(service ->
                        layout.processes(service).stream().map(name -> new ServiceProcess(service, name, data, layout)))
                .toList();
    }

    /** Locked so that two commands on one stack take turns. */
    FileChannel lockFile() throws IOException {
        return FileChannel.open(
                Files.createDirectories(data.root()).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
    }

    private static @Nullable Long pid(Optional<ProcessHandle> process) {
        return process.map(ProcessHandle::pid).orElse(null);
    }
}
