package org.coolflex.benchmarks.fleet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;

/**
 * Uploads and evaluates generated fleets through the gateway, with a 1 GiB heap in each service. Times run from the
 * request to the whole answer, and the first of each line includes the JVM's warm-up.
 */
public final class FleetSpeedBenchmark {
    private static final int REPEATS = 3;

    private FleetSpeedBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (LocalStack stack = new LocalStack(Map.of("COOLFLEX_JAVA_OPTS", "-Xmx1g")).up()) {
            Api api = stack.operator().newClient("benchmark", "aggregator");
            measure(api, stack.data(), 100_000, "none", "1 s; Hui and others take 24.5 s");
            measure(api, stack.data(), 1_000_000, "15 s", "3 s");
        }
    }

    private static void measure(Api api, Path folder, int units, String uploadTarget, String evaluationTarget)
            throws IOException {
        Path file = folder.resolve(units + ".csv");
        try (InputStream table = api.stream("/examples/fleet?units=" + units)) {
            Files.copy(table, file);
        }
        System.out.printf("%,d units, 1%% surveyed, %d MB%n", units, Files.size(file) / 1_000_000);
        String id = time("upload", uploadTarget, () -> api.create("/fleets", file));
        var request = Map.of("fleetId", id, "outdoorC", 37, "durationMinutes", 10);
        time("evaluate", evaluationTarget, () -> api.run("/evaluations", request));
        time("fresh telemetry", "none", () -> api.create("/fleets/" + id + "/telemetry", file));
        time("complete models", "none", () -> drain(api.stream("/fleets/" + id + "/model")));
    }

    private static <T> T time(String step, String target, Supplier<T> work) {
        List<T> results = new ArrayList<>();
        System.out.printf("  %-16s", step);
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long start = System.nanoTime();
            results.add(work.get());
            System.out.printf("%7.2f s", (System.nanoTime() - start) / 1e9);
        }
        System.out.println("   target: " + target);
        return results.get(0);
    }

    private static long drain(InputStream answer) {
        try (answer) {
            return answer.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
