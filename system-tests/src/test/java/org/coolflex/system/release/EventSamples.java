package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;

/** Stores a resource of each kind, an event that has settled, and one that is open for bids. */
record EventSamples(Client operator, Client north) {
    static final OffsetDateTime START = OffsetDateTime.parse("2025-07-18T15:00-05:00");

    /** Returns the requests that take the open event to its end. */
    List<Exchange> store() {
        Api api = north.api();
        String meter = meter();
        String district = api.create(
                "/districts", api.get("/examples/district?buildings=6&blocks=1").text());
        String fleet = api.create(
                "/fleets?outdoorC=34",
                api.get("/examples/fleet?kind=on-off&units=100").text());
        String site = enrol("Cold store", "site", Map.of("reduceKw", 200), meter);
        enrol("Old town", "district", Map.of("districtId", district), meter);
        enrol("Homes", "fleet", Map.of("fleetId", fleet), meter);
        String weather = operator.api()
                .create("/weather", api.get("/examples/weather?start=" + START).text());

        JsonNode settled = reach("settled", post(START, weather, ""));
        assertThat(settled.path("resources")).as("%s", settled).allMatch(part -> part.hasNonNull("paidKw"));
        String open = post(
                START.plusDays(1),
                weather,
                ", \"closesAt\": \"2099-01-01T00:00Z\", \"resourceIds\": [\"%s\"]".formatted(site));
        reach("bidding", open);
        return List.of(
                operator.expects("POST", open + "/close-bidding", "", 200, "{}"),
                operator.expects("GET", open, "", 200, """
                        {"stage": "settled", "resources": [{"awardedKw": 200}]}"""));
    }

    /** Hourly readings that last past both events, and fall during their windows. */
    private String meter() {
        String rows = IntStream.range(-20 * 24, 2 * 24)
                .mapToObj(hour -> START.plusHours(hour) + "," + (hour == 0 || hour == 24 ? 800 : 1000))
                .collect(Collectors.joining("\n", "time,power\n", "\n"));
        return north.api().create("/series?unit=kW", rows);
    }

    private String enrol(String name, String kind, Object asset, String meter) {
        return north.api().create("/resources", """
                {"name": "%s", "%s": %s, "cost": {"startPricePerKw": 1}, "autoBid": true,
                 "meter": {"timeZone": "America/Chicago", "seriesId": "%s"}}""".formatted(name, kind, Api.JSON.writeValueAsString(asset), meter));
    }

    /** Calls for more than there is, so that every resource is awarded. */
    private String post(OffsetDateTime start, String weather, String furtherTerms) {
        return "/events/"
                + operator.api().create("/events", """
                {"start": "%s", "end": "%s", "direction": "reduce", "demandKw": 5000, "replay": true, "weatherId": "%s"%s}""".formatted(start, start.plusHours(1), weather, furtherTerms));
    }

    private JsonNode reach(String stage, String path) {
        JsonNode event = operator.api()
                .with("Prefer", "wait=120")
                .get(path + "?until=" + stage)
                .expect(200);
        assertThat(event.path("stage").asString()).as("%s", event).isEqualTo(stage);
        return event;
    }
}
