package org.coolflex.launcher.stack;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.coolflex.launcher.Failure;

/** One service of a stack, as a background process. */
final class ServiceProcess {
    private static final String JIT_DIRECTIVES = "jit-directives.json";

    /** docker-compose.yml has the same. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms256m",
            "-Xmx2g",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=192m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:CompilerDirectivesFile=" + JIT_DIRECTIVES);

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Service service;
    private final DataFolder data;
    private final Layout layout;

    ServiceProcess(Service service, DataFolder data, Layout layout) {
        this.service = service;
        this.data = data;
        this.layout = layout;
    }

    String name() {
        return service.module();
    }

    Optional<ProcessHandle> process() {
        return Optional.ofNullable(layout.pids().get(name())).flatMap(pid -> Processes.startedFrom(data, pid));
    }

    boolean isReady() throws InterruptedException {
        var probe = HttpRequest.newBuilder(URI.create(layout.url(service) + "/actuator/health/readiness"))
                .timeout(Duration.ofSeconds(10));
        try {
            return process().isPresent()
                    && HTTP.send(probe.build(), HttpResponse.BodyHandlers.discarding())
                                    .statusCode()
                            == 200;
        } catch (IOException e) {
            return false;
        }
    }

    void start(Database database) throws IOException {
        Path folder = data.folder("run").resolve(name());
        Path jar = copyProgram(folder);
        List<String> command = new ArrayList<>(detacher());
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JAVA_OPTIONS);
        Stream.of(System.getenv().getOrDefault("COOLFLEX_JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(
                List.of("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")), "-jar", jar.toString()));

        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(data.log(name()).toFile()));
        Map<String, String> environment = builder.environment();
        environment.putAll(database.environment());
        environment.put("COOLFLEX_SECRETS", new Secrets(data).folder().toString());
        environment.put("COOLFLEX_PORT", String.valueOf(layout.port(name())));
        for (Service other : Service.values()) {
            environment.put("COOLFLEX_URLS_" + other.name(), layout.url(other));
        }
        layout.pids().put(name(), builder.start().pid());
        layout.write(data);
    }

    /** A service runs from its own copy of its jars, so that a build in the checkout cannot pull them from under it. */
    private Path copyProgram(Path folder) throws IOException {
        Path built = service.builtJar();
        if (Files.notExists(built)) {
            throw new Failure(built + " is missing; build it with: mvn -Dquick -DskipTests package");
        }
        FileUtils.deleteDirectory(folder.toFile());
        FileUtils.copyDirectory(
                built.resolveSibling("lib").toFile(), folder.resolve("lib").toFile());
        Files.copy(Service.home().resolve("config").resolve(JIT_DIRECTIVES), folder.resolve(JIT_DIRECTIVES));
        return Files.copy(built, folder.resolve(built.getFileName()));
    }

    /** What keeps a process alive when the terminal that started it is closed. */
    private static List<String> detacher() {
        return Stream.of("/usr/bin/setsid", "/usr/bin/nohup")
                .filter(program -> Files.isExecutable(Path.of(program)))
                .limit(1)
                .toList();
    }
}
