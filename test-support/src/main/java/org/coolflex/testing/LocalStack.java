package org.coolflex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import tools.jackson.databind.JsonNode;

/** The whole product as separate processes, run by the built launcher from a temporary folder. */
public final class LocalStack implements AutoCloseable {
    /** JVM options for processes that live too briefly to repay the optimising compiler or the verifier. */
    public static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -Xms512m";

    private final Path data;
    private final Map<String, String> environment;
    private final Thread cleanUp = new Thread(this::discard);

    /** What a launcher command printed, and how it ended. */
    public record Outcome(int exitCode, String output) {}

    /** A stack that is not started yet, with settings such as {@code COOLFLEX_JAVA_OPTS=-Xmx1g} for its services. */
    public LocalStack(Map<String, String> environment) {
        try {
            this.data = Files.createTempDirectory("coolflex stack");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.environment = environment;
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    public static LocalStack start() {
        return new LocalStack(Map.of()).up();
    }

    /** Starts whatever is not running. After {@link #down} the port changes, so sign in again. */
    public LocalStack up(String... flags) {
        succeed(Stream.concat(Stream.of("up", "--port", "0"), Stream.of(flags)).toArray(String[]::new));
        return this;
    }

    public void down() {
        succeed("down");
    }

    public Path data() {
        return data;
    }

    /** The content of {@code operator.json}. */
    public JsonNode credentials() {
        return Api.JSON.readTree(data.resolve("operator.json"));
    }

    public String url() {
        return credentials().path("url").asString();
    }

    public Api operator() {
        return Api.at(url())
                .signIn(
                        credentials().path("clientId").asString(),
                        credentials().path("clientSecret").asString());
    }

    /** Each process's {@code name}, {@code pid}, {@code port} and {@code ready}. */
    public List<JsonNode> processes() {
        return Api.JSON.readTree(succeed("status", "--json")).valueStream().toList();
    }

    /** The first process of that name. */
    public JsonNode status(String name) {
        return processes().stream()
                .filter(process -> process.path("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The launcher's own PostgreSQL, while it runs. */
    public TestDatabase database() throws IOException {
        return new TestDatabase(
                "jdbc:postgresql://127.0.0.1:" + status("postgres").path("port") + "/postgres",
                "coolflex",
                Files.readString(data.resolve("secrets/coolflex.database.password")));
    }

    /** Ends one of this stack's processes without warning. */
    public void kill(String name) {
        kill(status(name));
    }

    /** Ends one of {@link #processes} without warning. */
    public static void kill(JsonNode status) {
        ProcessHandle process = ProcessHandle.of(status.path("pid").asLong()).orElseThrow();
        process.destroyForcibly();
        process.onExit().join();
    }

    /** Runs a launcher command, expects it to succeed, and returns what it printed. */
    public String succeed(String... arguments) {
        Outcome outcome = run(arguments);
        assertThat(outcome.exitCode()).as("%s", outcome.output()).isZero();
        return outcome.output();
    }

    public Outcome run(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dcoolflex.home=" + Project.home()));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of(
                "-jar", Project.home().resolve("launcher/target/launcher.jar").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", data.toString()));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("COOLFLEX_"));
        builder.environment().putAll(environment);
        try {
            Process launcher = builder.start();
            String output = new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(launcher.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops the stack and deletes its data. One that is never closed goes when the JVM ends. */
    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
        discard();
    }

    private void discard() {
        down();
        FileUtils.deleteQuietly(data.toFile());
    }
}
