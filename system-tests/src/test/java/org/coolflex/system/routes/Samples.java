package org.coolflex.system.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.UUID;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a route needs, beyond the example in the description, for a request that succeeds quickly. */
final class Samples {
    /** Stands for the owning organisation's name. */
    static final String OWNER = "$owner";

    /** Stands for a name that no other resource has. */
    static final String NAME = "$name";

    private static final String SITE = """
            {"pvKw": {"values": [0, 6, 7, 0]}, "loadKw": {"constant": 2}, "outdoorC": {"constant": 31},
             "battery": {"capacityKwh": 600, "chargeKw": 3, "dischargeKw": 3, "efficiency": 0.9, "minSoc": 0.1,
                         "maxSoc": 0.9, "initialSoc": 0.5},
             "rooms": [{"count": 3, "capacityKjPerK": 2000, "resistanceKPerKw": 3.5, "eer": 3.3, "minKw": 0.1,
                        "maxKw": 2, "minC": 21.5, "maxC": 24, "initialC": 24}]}""";

    private static final String BID = """
            {"buildings": [{"buildingId": "library", "startPricePerKw": 0.6, "stages": [{"kw": 30, "slope": 0.02}]}]}""";

    private static final Map<String, String> FILES = Map.of(
            "/districts", SampleFiles.GEO_JSON,
            "/weather", SampleFiles.WEATHER,
            "/series", SampleFiles.METER,
            "/fleets", SampleFiles.FLEET,
            "/fleets/{id}/telemetry", SampleFiles.FLEET,
            "/auctions/{id}/bids", BID,
            "/bid-previews", BID);

    private static final Map<String, String> QUERIES = Map.of(
            "POST /series", "?unit=kW",
            "GET /examples/weather", "?start=2025-07-18T00:00Z",
            "GET /examples/district", "?buildings=10",
            "GET /examples/fleet", "?units=10",
            "GET /weather/{id}/steps", "?start=2025-07-18T00:00Z");

    /** Fields that replace those of the example. */
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("/clients", "{\"organisation\": \"$owner\"}"),
            Map.entry("/auctions/{id}/settlement", "{\"assumeDelivered\": true}"),
            Map.entry("/resources", "{\"name\": \"$name\"}"),
            Map.entry("/resources/{id}", "{\"name\": \"$name\"}"),
            Map.entry("/events", "{\"replay\": true, \"resourceIds\": [\"" + new UUID(0, 0) + "\"]}"),
            Map.entry("/simulations", "{\"frames\": true, \"hours\": 2}"),
            Map.entry("/heat-studies", "{\"frames\": true, \"hours\": 2}"),
            Map.entry("/control-runs", "{\"stepSeconds\": 60}"),
            Map.entry("/microgrid-plans", "{\"site\": " + SITE + "}"),
            Map.entry("/microgrid-studies", "{\"days\": 1, \"batteryCapacitiesKwh\": []}"),
            Map.entry("/coordinations", """
                    {"hours": 2, "roundTimeoutSeconds": 3600, "sweepCompensationPerKwh": [], "aggregators": [
                     {"name": "homes", "potentialKw": {"constant": 5}, "compensationPerKwh": 0.6}]}"""));

    private Samples() {}

    static String query(Route route) {
        return QUERIES.getOrDefault(route.toString(), "");
    }

    /** The body, in which each id is still all zeros. */
    static String body(Route route) {
        if (route.isUpload()) {
            assertThat(FILES).as("Add a file for %s to Samples.FILES", route).containsKey(route.template());
            return FILES.getOrDefault(route.template(), "");
        }
        JsonNode example = route.jsonBody().path("example").deepCopy();
        if (example instanceof ObjectNode fields) {
            return fields.setAll((ObjectNode) Api.JSON.readTree(FIELDS.getOrDefault(route.template(), "{}")))
                    .toString();
        }
        return "";
    }
}
