package org.coolflex.benchmarks.allocation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.thermal.example.ExampleDistrict;
import tools.jackson.databind.JsonNode;

/** Allocations through the gateway, from the request sent to the result read, on a stack whose services each have 2 GiB. */
public final class PlanStackBenchmark {

    /** A tenth of the generated districts' peak, or about what 5 MW is to Suzhou. */
    private static final double KW_PER_BUILDING = 5;

    private static final int LEAST_SAMPLES = 40;
    private static final long BYTES_BETWEEN_SAMPLES = 100_000_000;

    private final Api api;
    private final LiveHeap heap;
    private final String weatherId;

    private record Cost(double seconds, double megabytes) {}

    private PlanStackBenchmark(LocalStack stack) {
        api = stack.operator();
        heap = new LiveHeap(stack.status("allocation-service").path("pid").asLong());
        weatherId = api.create("/weather", Scenarios.weatherFile());
    }

    public static void main(String[] arguments) throws IOException {
        try (LocalStack stack = LocalStack.start()) {
            var benchmark = new PlanStackBenchmark(stack);
            benchmark.suzhou();
            Cost town = benchmark.generated(5000, 20);
            Cost city = benchmark.generated(50_000, 200);
            System.out.printf(
                    "Ten times the district takes %.1f times the time and %.1f times the memory (target 12; 60 s)%n",
                    city.seconds / town.seconds, city.megabytes / town.megabytes);
        }
    }

    private void suzhou() {
        String districtId = api.create("/districts", Scenarios.suzhouFile());
        Runnable plan = () -> api.run("/allocations", request(districtId, 5000));
        System.out.printf(
                "Suzhou, 5 MW each way with core payouts: %.2f s at first, %.2f s the second time, then a median of %.2f s (target 2)%n",
                Scenarios.seconds(plan), Scenarios.seconds(plan), Scenarios.medianSeconds(5, plan));
        System.out.printf(
                "Suzhou, 500 MW, which is short: %.2f s%n",
                Scenarios.seconds(() -> api.run("/allocations", request(districtId, 500_000))));
        Map<String, Object> firm = new HashMap<>(window(18, "reduce"));
        firm.putAll(Map.of("districtId", districtId, "weatherId", weatherId));
        JsonNode job = api.run("/firm-capacities", firm);
        System.out.printf(
                "Suzhou's firm capacity in the evening: %s kW, from %s plans in %.1f s%n",
                job.at("/result/capacityKw"),
                job.at("/result/plans"),
                Duration.between(
                                        Instant.parse(job.path("createdAt").asString()),
                                        Instant.parse(job.path("endedAt").asString()))
                                .toMillis()
                        / 1e3);
    }

    private Cost generated(int buildings, int blocks) throws IOException {
        Path file = new ExampleDistrict(buildings, blocks, 1).writeTo(Files.createTempFile("district", ".geojson"));
        Map<String, Object> request = request(api.create("/districts", file), KW_PER_BUILDING * buildings);
        Files.delete(file);
        double seconds = Scenarios.medianSeconds(3, () -> api.run("/allocations", request));

        // Measuring memory pauses the service, so it gets runs of its own: as many as it takes to sample a short one
        // well.
        double idleMb = heap.megabytes();
        double peakMb = idleMb;
        int samples = 0;
        String path;
        JsonNode job;
        do {
            path = "/allocations/"
                    + api.post("/allocations", request).expect(202).path("id").asString();
            do {
                peakMb = Math.max(peakMb, heap.megabytes());
                samples++;
                job = api.get(path).expect(200);
            } while (!job.has("endedAt"));
        } while (samples < LEAST_SAMPLES);
        System.out.printf(
                "%,d buildings in %d blocks: %s in %.1f s, holding %.0f MB more than when idle%n",
                buildings, blocks, job.at("/result/outcome").asString(), seconds, peakMb - idleMb);
        download(path + "/schedule");
        return new Cost(seconds, peakMb - idleMb);
    }

    /** Stops reading now and then, to see what the service holds in mid-stream. */
    private void download(String path) throws IOException {
        double idleMb = heap.megabytes();
        double peakMb = idleMb;
        long bytes = 0;
        long nextSample = 0;
        long start = System.nanoTime();
        try (InputStream csv = api.stream(path)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = csv.read(buffer); read >= 0; read = csv.read(buffer)) {
                bytes += read;
                if (bytes > nextSample) {
                    peakMb = Math.max(peakMb, heap.megabytes());
                    nextSample += BYTES_BETWEEN_SAMPLES;
                }
            }
        }
        System.out.printf(
                "  its schedule: %.0f MB in %.1f s, holding %.1f MB more%n",
                bytes / 1e6, (System.nanoTime() - start) / 1e9, peakMb - idleMb);
    }

    private Map<String, Object> request(String districtId, double kw) {
        List<Map<String, Object>> orders =
                List.of(new HashMap<>(window(11, "increase")), new HashMap<>(window(18, "reduce")));
        orders.forEach(order -> order.put("minKw", kw));
        return Map.of("districtId", districtId, "weatherId", weatherId, "start", Scenarios.DAY, "orders", orders);
    }

    private static Map<String, Object> window(int hour, String direction) {
        return Map.of(
                "start",
                Scenarios.DAY.plusHours(hour),
                "end",
                Scenarios.DAY.plusHours(hour + 3L),
                "direction",
                direction);
    }
}
