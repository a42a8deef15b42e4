package org.coolflex.benchmarks.district;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.coolflex.intake.geo.FootprintReader;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.SharedData;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.example.ExampleDistrict;
import tools.jackson.databind.JsonNode;

/** Times uploads through the gateway, from the first byte sent to the answer, which comes once all is stored. */
public final class DistrictUploadBenchmark {
    private static final int RUNS = 3;

    private final Api api;

    private DistrictUploadBenchmark(Api api) {
        this.api = api;
    }

    public static void main(String[] arguments) throws IOException {
        Path file = Files.createTempFile("district", ".geojson");
        try (LocalStack stack = LocalStack.start()) {
            var benchmark = new DistrictUploadBenchmark(stack.operator());
            System.out.println("Target: 50,000 buildings in 20 s. Baseline: 5,000 buildings.");
            new ExampleDistrict(50_000, 200, 1).writeTo(file);
            benchmark.upload("generated, first request", file, "", 1);
            String id = benchmark.upload("generated, blocks named", file, "", RUNS);
            benchmark.upload("generated, blocks formed", file, "?blocks=200", RUNS);
            benchmark.download(id, "text/csv");
            benchmark.download(id, "application/geo+json");
            benchmark.upload("generated, baseline", new ExampleDistrict(5000, 20, 1).writeTo(file), "", RUNS);
            new ExampleDistrict(FootprintReader.MOST_BUILDINGS, DistrictSettings.MOST_BLOCKS, 1).writeTo(file);
            benchmark.upload("generated, at the limits", file, "", 1);
            benchmark.upload("Suzhou, blocks formed", SharedData.file("suzhou-buildings.geojson"), "", RUNS);
        } finally {
            Files.delete(file);
        }
    }

    /** Prints the median time, and returns the id of the last district made. */
    private String upload(String label, Path file, String query, int runs) throws IOException {
        double[] seconds = new double[runs];
        JsonNode district = Api.JSON.missingNode();
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            district = api.post("/districts" + query, file).expect(201);
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%-26s %,8d buildings %,6d blocks %5.1f MB %6.2f s%n",
                label,
                district.path("buildingCount").asInt(),
                district.path("blocks").size(),
                Files.size(file) / 1e6,
                seconds[runs / 2]);
        return district.path("id").asString();
    }

    private void download(String id, String type) throws IOException {
        long start = System.nanoTime();
        try (InputStream body = api.with("Accept", type).stream("/districts/" + id + "/buildings")) {
            double megabytes = body.transferTo(OutputStream.nullOutputStream()) / 1e6;
            System.out.printf(
                    Locale.ROOT,
                    "download as %-47s %5.1f MB %6.2f s%n",
                    type,
                    megabytes,
                    (System.nanoTime() - start) / 1e9);
        }
    }
}
