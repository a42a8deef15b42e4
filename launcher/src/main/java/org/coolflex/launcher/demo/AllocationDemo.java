package org.coolflex.launcher.demo;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Map;
import org.coolflex.launcher.api.ApiClient;
import org.coolflex.launcher.api.DuckCurve;
import tools.jackson.databind.JsonNode;

/** Uploads a generated district and its weather, and has an order split among its buildings. */
final class AllocationDemo {
    static final OffsetDateTime DAY = OffsetDateTime.parse("2025-07-18T00:00-05:00");
    private static final int ORDER_KW = 5000;

    private final ApiClient api;

    /** The ids of what the demo has stored. */
    record Made(String districtId, String weatherId, String allocationId) {}

    AllocationDemo(ApiClient api) {
        this.api = api;
    }

    /** Prints what happens. */
    Made run() throws IOException, InterruptedException {
        System.out.printf("%nUploading a generated district and generated weather%n");
        JsonNode district = api.post(
                "/districts?name=Generated+district",
                api.download("/examples/district?buildings=2000&blocks=10&seed=1"));
        JsonNode weather = api.post("/weather?name=Generated+weather", api.download("/examples/weather?start=" + DAY));
        System.out.printf(
                "  %,d buildings in %d blocks%n",
                district.path("buildingCount").asInt(), district.path("blocks").size());

        System.out.printf("%nOrder: %s%n", DuckCurve.describe(ORDER_KW));
        JsonNode job = api.run(
                "/allocations",
                Map.of(
                        "districtId", district.path("id"),
                        "weatherId", weather.path("id"),
                        "start", DAY,
                        "orders", DuckCurve.orders(DAY, ORDER_KW)));
        PlanReport.print(job.path("result"));
        return new Made(
                district.path("id").asString(),
                weather.path("id").asString(),
                job.path("id").asString());
    }
}
