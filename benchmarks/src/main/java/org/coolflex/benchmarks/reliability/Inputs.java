package org.coolflex.benchmarks.reliability;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;

/** Generated uploads, and a request for each service's solver that reads them. */
final class Inputs {

    static final String DAY = "2025-07-18T00:00-05:00";
    static final String WINDOW = """
            "start": "2025-07-18T18:00-05:00", "end": "2025-07-18T19:00-05:00", "direction": "reduce\"""";

    private final Map<String, String> files = new LinkedHashMap<>();
    private final Map<String, String> ids = new HashMap<>();

    /** Uploads a district of so many buildings and a fleet of so many units, with weather and prices. */
    Inputs(Api examples, Client owner, int size) {
        files.put(
                "/districts",
                examples.get("/examples/district?blocks=3&buildings=" + size).text());
        files.put("/weather", examples.get("/examples/weather?start=" + DAY).text());
        files.put(
                "/fleets",
                examples.get("/examples/fleet?kind=on-off-skewed&units=" + size).text());
        files.put(
                "/series?unit=perKwh",
                IntStream.range(0, 24)
                        .mapToObj(hour -> "2025-07-18T%02d:00-05:00,0.%d\n".formatted(hour, 10 + hour))
                        .collect(Collectors.joining("", "time,price\n", "")));
        files.forEach((path, file) -> ids.put(path.replaceFirst("\\?.*", ""), owner.create(path, file)));
    }

    /** Each file by the path that takes it. */
    Map<String, String> files() {
        return files;
    }

    String id(String collection) {
        return Objects.requireNonNull(ids.get(collection));
    }

    /** Each job's request by its collection. All but the first two call another service. */
    Map<String, String> jobs() {
        String district = """
                "districtId": "%s", "weatherId": "%s", "start": "%s\"""".formatted(id("/districts"), id("/weather"), DAY);
        Map<String, String> jobs = new LinkedHashMap<>();
        jobs.put("/simulations", "{%s}".formatted(district));
        jobs.put("/evaluations", """
                {"fleetId": "%s", "outdoorC": 34, "durationMinutes": 30, "seed": 1}""".formatted(id("/fleets")));
        jobs.put("/allocations", """
                {%s, "orders": [{%s, "minKw": 100}]}""".formatted(district, WINDOW));
        jobs.put("/microgrid-plans", """
                {"start": "%s", "pricePerKwh": {"seriesId": "%s"},
                 "site": {"pvKw": {"constant": 20}, "loadKw": {"constant": 50},
                          "battery": {"capacityKwh": 100, "chargeKw": 30, "dischargeKw": 30, "efficiency": 0.95,
                                      "minSoc": 0.1, "maxSoc": 0.9, "initialSoc": 0.5}}}""".formatted(DAY, id("/series")));
        return jobs;
    }
}
