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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** One replica of a service, as a background process. */
final class ServiceProcess {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String JIT_DIRECTIVES = "jit-directives.json";

    /** docker-compose.yml has the same. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms160m",
            "-Xmx2g",
            "-XX:+UseSerialGC",
            "-XX:-ShrinkHeapInSteps",
            "-XX:MaxHeapFreeRatio=50",
            "-XX:MetaspaceSize=192m",
            // A few times the usual: a solver is there in milliseconds, and the code of a start seldom is.
            "-XX:Tier4InvocationThreshold=15000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=60000",
            "-XX:Tier4BackEdgeThreshold=200000",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:CompilerDirectivesFile=" + JIT_DIRECTIVES);

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Service service;
    private final String name;
    private final DataFolder data;
    private final Layout layout;

    ServiceProcess(Service service, String name, DataFolder data, Layout layout) {
        this.service = service;
        this.name = name;
        this.data = data;
        this.layout = layout;
    }

    Service service() {
        return service;
    }

    String name() {
        return name;
    }

    /** It runs from its own copy of its jars, so that a build in the checkout cannot pull them from under it. */
    Path folder() throws IOException {
        return data.folder("run").resolve(name);
    }

    Optional<ProcessHandle> process() {
        return Optional.ofNullable(layout.pids().get(name())).flatMap(pid -> Processes.startedFrom(data, pid));
    }

    boolean isReady() throws InterruptedException {
        var probe = HttpRequest.newBuilder(URI.create(layout.url(name) + "/actuator/health/readiness"))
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

    void start(Database database, ClassArchive classes, String... options) throws IOException {
        System.out.println("Starting " + name);
        Program program = Program.of(service);
        Path folder = folder();
        FileUtils.deleteDirectory(folder.toFile());
        Path jar = program.copyTo(folder);
        Files.copy(Service.home().resolve("config").resolve(JIT_DIRECTIVES), folder.resolve(JIT_DIRECTIVES));
        List<String> command = new ArrayList<>(detacher());
        command.add(JAVA);
        command.addAll(JAVA_OPTIONS);
        Stream.of(System.getenv().getOrDefault("COOLFLEX_JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.add("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")));
        command.addAll(List.of(options));
        command.addAll(classes.exists() ? classes.options(folder, program) : List.of("-jar", jar.toString()));

        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(data.log(name()).toFile()));
        Map<String, String> environment = builder.environment();
        environment.putAll(database.environment());
        environment.put("COOLFLEX_SECRETS", new Secrets(data).folder().toString());
        // Every request is logged, so the service writes its log itself and can roll it over.
        environment.put("LOGGING_FILE_NAME", data.log(name).toString());
        environment.put("LOGGING_THRESHOLD_CONSOLE", "OFF");
        environment.put("COOLFLEX_PORT", String.valueOf(layout.port(name())));
        for (Service other : Service.values()) {
            environment.put(
                    "COOLFLEX_URLS_" + other.name(),
                    layout.processes(other).stream().map(layout::url).collect(Collectors.joining(",")));
        }
        layout.pids().put(name(), builder.start().pid());
        layout.write(data);
    }

    /** What keeps a process alive when the terminal that started it is closed. */
    private static List<String> detacher() {
        return Stream.of("/usr/bin/setsid", "/usr/bin/nohup")
                .filter(program -> Files.isExecutable(Path.of(program)))
                .limit(1)
                .toList();
    }
}
