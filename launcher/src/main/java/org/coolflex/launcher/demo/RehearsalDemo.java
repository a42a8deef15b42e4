package org.coolflex.launcher.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coolflex.launcher.api.ApiClient;
import tools.jackson.databind.JsonNode;

/** Enrols the generated district and two generated fleets, and rehearses an event across them. */
final class RehearsalDemo {
    private static final int DEMAND_KW = 6500;
    private static final int LAST_ID_DIGITS = 4;
    private final ApiClient api;
    private final List<String> enrolled = new ArrayList<>();

    RehearsalDemo(ApiClient api) {
        this.api = api;
    }

    /** Prints what happens, and returns the event's id. */
    String run(AllocationDemo.Made plan) throws IOException, InterruptedException {
        System.out.printf(
                "%nRehearsal: %,d kW less from 15:00 to 16:00, from the district and two generated fleets%n",
                DEMAND_KW);
        enrol("District", "district", plan.districtId(), 1.2, 5000, 0.0002);
        enrol("Homes", "fleet", fleet("on-off", 6000), 0.8, 1000, 0.001);
        enrol("Shops", "fleet", fleet("on-off-skewed", 4000), 1.5, 1000, 0.002);
        JsonNode event = follow(api.post(
                "/events",
                Map.of(
                        "name",
                        "Generated afternoon peak",
                        "start",
                        AllocationDemo.DAY.plusHours(15),
                        "end",
                        AllocationDemo.DAY.plusHours(16),
                        "direction",
                        "reduce",
                        "demandKw",
                        DEMAND_KW,
                        "weatherId",
                        plan.weatherId(),
                        "resourceIds",
                        enrolled,
                        "rehearsal",
                        true)));
        // They would otherwise be invited to every real event.
        for (String resource : enrolled) {
            api.delete("/resources/" + resource);
        }
        report(event);
        return event.path("id").asString();
    }

    private String fleet(String kind, int units) throws IOException, InterruptedException {
        return api.post(
                        "/fleets?outdoorC=34&name=Generated+" + kind + "+fleet",
                        api.download("/examples/fleet?kind=" + kind + "&units=" + units))
                .path("id")
                .asString();
    }

    /** The name ends as the upload's id does, so that a demo that was cut short does not block the next. */
    private void enrol(String name, String kind, String id, double startPrice, int mostKw, double slope)
            throws IOException, InterruptedException {
        enrolled.add(api.post(
                        "/resources",
                        Map.of(
                                "name",
                                name + " " + id.substring(id.length() - LAST_ID_DIGITS),
                                kind,
                                Map.of(kind + "Id", id),
                                "cost",
                                Map.of(
                                        "startPricePerKw",
                                        startPrice,
                                        "stages",
                                        List.of(Map.of("kw", mostKw, "slope", slope))),
                                "meter",
                                Map.of(
                                        "timeZone",
                                        AllocationDemo.DAY.getOffset().getId()),
                                "autoBid",
                                true))
                .path("id")
                .asString());
    }

    private JsonNode follow(JsonNode posted) throws IOException, InterruptedException {
        int shown = 0;
        JsonNode event = posted;
        while (true) {
            for (; shown < event.path("timeline").size(); shown++) {
                JsonNode entry = event.path("timeline").path(shown);
                System.out.printf(
                        "  %-12s %s%n",
                        entry.path("stage").asString(), entry.path("message").asString());
            }
            if (Set.of("settled", "cancelled").contains(event.path("stage").asString())) {
                return event;
            }
            Thread.sleep(200);
            event = api.get("/events/" + posted.path("id").asString());
        }
    }

    private static void report(JsonNode event) {
        System.out.printf("%n  Resource        Firm kW  Awarded  Measured   Payment (not to be paid)%n");
        event.path("resources")
                .forEach(resource -> System.out.printf(
                        "  %-14s %,8.0f %,8.0f %,9.0f %,9.2f%n",
                        resource.path("name").asString(),
                        resource.path("capacityKw").asDouble(0),
                        resource.path("awardedKw").asDouble(0),
                        resource.path("deliveredKw").asDouble(0),
                        resource.path("payment").asDouble(0)));
    }
}
