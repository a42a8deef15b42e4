package org.coolflex.system.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;

/** A downloaded schedule: each building's rows, as columns. */
record Schedule(Map<String, Rows> buildings) {

    record Rows(double[] baselineKw, double[] plannedKw, double[] indoorC, double[] soc) {}

    static Schedule download(Api api, JsonNode job) throws IOException {
        JsonNode times = job.at("/result/series/time");
        int steps = times.size();
        Map<String, Rows> buildings = new LinkedHashMap<>();
        try (var csv = new BufferedReader(new InputStreamReader(
                api.stream("/allocations/" + job.path("id").asString() + "/schedule"), StandardCharsets.UTF_8))) {
            assertThat(csv.readLine()).isEqualTo("building_id,time,baseline_kw,planned_kw,indoor_c,soc");
            int row = 0;
            for (String line = csv.readLine(); line != null; line = csv.readLine()) {
                String[] cells = line.split(",", -1);
                int t = row++ % steps;
                if (!cells[1].equals(times.path(t).asString())) {
                    throw new AssertionError("Row " + row + " is out of step: " + line);
                }
                Rows rows = buildings.computeIfAbsent(
                        cells[0],
                        id -> new Rows(new double[steps], new double[steps], new double[steps], new double[steps]));
                rows.baselineKw[t] = Double.parseDouble(cells[2]);
                rows.plannedKw[t] = Double.parseDouble(cells[3]);
                rows.indoorC[t] = Double.parseDouble(cells[4]);
                rows.soc[t] = Double.parseDouble(cells[5]);
            }
            assertThat(row).isEqualTo(buildings.size() * steps);
        }
        return new Schedule(buildings);
    }

    Rows of(String building) {
        return Objects.requireNonNull(buildings.get(building), building);
    }

    double deviationKw(int step) {
        return buildings.values().stream()
                .mapToDouble(rows -> rows.plannedKw[step] - rows.baselineKw[step])
                .sum();
    }
}
