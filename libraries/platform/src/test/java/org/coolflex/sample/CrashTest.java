package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.testing.Api;
import org.coolflex.testing.TestDatabase;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;

/** Runs the service as a process of its own, which a job really kills. */
class CrashTest {

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final TestDatabase database = TestDatabase.create();
    private final int port = TestService.freePort();
    private final Chores chores = new Chores(Api.at("http://127.0.0.1:" + port)
            .bearer(TestService.issuer().token("c", "north", "aggregator", Duration.ofHours(1))));
    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void stop() {
        processes.forEach(Process::destroyForcibly);
    }

    @Test
    void aJobThatKillsItsProcessFailsAloneAndTheQueueGoesOn(@TempDir Path logs) throws IOException {
        Process first = start(logs);
        awaitReady(first, logs.resolve("0.log"));
        new Chores(chores.api().with("Idempotency-Key", "old")).start("none");
        database.query("update sample.idempotency_key set created_at = now() - interval '31 days'");
        String bystander = new Chores(chores.api().with("Idempotency-Key", "new")).start("slow");
        String killer = chores.start("crash");
        await().atMost(PATIENCE).until(() -> !first.isAlive());

        Process second = start(logs);
        await().atMost(PATIENCE).until(() -> !second.isAlive());
        assertThat(second.exitValue()).isEqualTo(ChoreJob.CRASH_CODE);

        // The killer has no attempt left, so the last start is safe in this JVM, where it is quicker.
        try (var unused = SpringApplication.run(SampleService.class, arguments())) {
            assertThat(chores.outcome(killer)).isEqualTo("failed");
            assertThat(chores.read(killer).at("/error/detail").asString()).contains("started 2 times");
            assertThat(chores.outcome(bystander)).isEqualTo("succeeded");
            assertThat(database.query("select resource from sample.idempotency_key"))
                    .as("a start forgets old keys")
                    .containsExactly(bystander);
        }
    }

    private String[] arguments() {
        List<String> settings = new ArrayList<>(Running.SETTINGS);
        settings.add("coolflex.job-attempts=2");
        return TestService.arguments(port, database, settings);
    }

    private Process start(Path logs) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SampleService.class.getName()));
        command.addAll(List.of(arguments()));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(logs.resolve(processes.size() + ".log").toFile())
                .start();
        processes.add(process);
        return process;
    }

    private void awaitReady(Process process, Path log) {
        await().atMost(PATIENCE)
                .failFast(() -> assertThat(process.isAlive())
                        .as("%s", contentOf(log.toFile()))
                        .isTrue())
                .ignoreException(UncheckedIOException.class)
                .until(() -> chores.api().get("/actuator/health/readiness").status() == 200);
    }
}
