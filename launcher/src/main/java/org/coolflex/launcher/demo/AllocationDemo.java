package org.coolflex.launcher.demo;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.coolflex.launcher.api.ApiClient;
import tools.jackson.databind.JsonNode;

/** Uploads a generated district and its weather, and has an order split among its buildings. */
final class AllocationDemo {
    private static final OffsetDateTime DAY = OffsetDateTime.parse("2025-07-18T00:00-05:00");
    private static final int ORDER_KW = 5000;

    private final ApiClient api;

    AllocationDemo(ApiClient api) {
        this.api = api;
    }

    /** Prints what happens, and returns the allocation's id. */
    String run() throws IOException, InterruptedException {
        System.out.printf("%nUploading a generated district and generated weather%n");
        JsonNode district = api.post(
                "/districts?name=Generated+district",
                api.download("/examples/district?buildings=2000&blocks=10&seed=1"));
        JsonNode weather = api.post("/weather", api.download("/examples/weather?start=" + DAY));
        System.out.printf(
                "  %,d buildings in %d blocks%n",
                district.path("buildingCount").asInt(), district.path("blocks").size());

        System.out.printf(
                "%nOrder: %1$d MW more from 11:00 to 14:00, %1$d MW less from 18:00 to 21:00%n", ORDER_KW / 1000);
        JsonNode job = api.run(
                "/allocations",
                Map.of(
                        "districtId", district.path("id"),
                        "weatherId", weather.path("id"),
                        "start", DAY,
                        "orders", List.of(order("increase", 11, 14), order("reduce", 18, 21))));
        PlanReport.print(job.path("result"));
        return job.path("id").asString();
    }

    private static Map<String, Object> order(String direction, int fromHour, int toHour) {
        return Map.of(
                "start",
                DAY.plusHours(fromHour),
                "end",
                DAY.plusHours(toHour),
                "direction",
                direction,
                "minKw",
                ORDER_KW);
    }
}
