package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/**
 * Stores one of everything, from generated data. A new kind of stored thing gets a sample here. No answer may depend on
 * the day on which it is asked for, so idempotency keys, which lapse, have none.
 */
final class Samples {
    private static final String SUCCEEDED = "{\"status\": \"succeeded\"}";
    private static final String WINDOW = "\"start\": \"2025-07-18T14:00-05:00\", \"end\": \"2025-07-18T16:00-05:00\"";
    private static final String DAY = "\"start\": \"2025-07-18T00:00-05:00\"";
    private static final String AUCTION =
            "{\"name\": \"Peak\", %s, \"direction\": \"reduce\", \"demandKw\": 150}".formatted(WINDOW);
    private static final String BID = """
            building_id,start_price_per_kw,kw,slope
            "Café, north",1,100,0.01
            图书馆,0.5,50,0.02
            dear,3,50,0.01
            """;
    private static final String SITE = """
            {"pvKw": {"values": [0, 40, 60, 0]}, "loadKw": {"constant": 20}, "outdoorC": {"constant": 31},
             "battery": {"capacityKwh": 60, "chargeKw": 30, "dischargeKw": 30, "efficiency": 0.9,
                         "minSoc": 0.1, "maxSoc": 0.9, "initialSoc": 0.5},
             "rooms": [{"name": "homes", "count": 2, "capacityKjPerK": 2000, "resistanceKPerKw": 3.5, "eer": 3.3,
                        "minKw": 0.1, "maxKw": 2, "minC": 21.5, "maxC": 24, "initialC": 24}]}""";
    static final String COORDINATION = """
            {%s, "hours": 2, "pricePerKwh": {"values": [0.3, 1]}, "sheddingCostPerKwh": 2.5, "roundTimeoutSeconds": 20,
             "site": {"loadKw": {"constant": 1000}, "pvKw": {"constant": 0}},
             "aggregators": [{"name": "hosted", "potentialKw": {"constant": 50}, "compensationPerKwh": 0.6},
                             {"name": "remote", "organisation": "%%s"}]}""".formatted(DAY);

    private final Client operator;
    private final Client north;
    private final Api api;
    private final List<Exchange> reads = new ArrayList<>();
    private final List<Exchange> sequels = new ArrayList<>();

    Samples(Client operator, Client north) {
        this.operator = operator;
        this.north = north;
        this.api = north.api();
    }

    /** Returns the reads that no crawl would find, then requests that carry on from what is stored. */
    List<Exchange> store() {
        district();
        fleet();
        auctions();
        microgrid();
        coordination();
        return Stream.concat(reads.stream(), sequels.stream()).toList();
    }

    private void district() {
        String district = api.create(
                "/districts?name=Generated",
                api.get("/examples/district?buildings=6&blocks=2").text());
        String weather = api.create(
                "/weather",
                api.get("/examples/weather?start=2025-07-18T00:00-05:00").text());
        String inputs = "\"districtId\": \"%s\", \"weatherId\": \"%s\"".formatted(district, weather);
        String day = "{%s, %s, \"stepMinutes\": 60, \"frames\": true}".formatted(inputs, DAY);
        for (String collection : List.of("/simulations", "/heat-studies")) {
            read(collection + "/" + api.run(collection, day).path("id").asString() + "/frames/15");
        }
        api.run("/firm-capacities", "{%s, %s, \"direction\": \"reduce\"}".formatted(inputs, WINDOW));
        String order =
                "{%s, %s, \"orders\": [{%s, \"direction\": \"reduce\", \"minKw\": 5}]}".formatted(inputs, DAY, WINDOW);
        api.run("/allocations", order);
        read("/weather/" + weather + "/steps?start=2025-07-18T00:00-05:00&stepMinutes=60");
        sequels.add(north.expects("POST", "/allocations", order, 202, "{\"result\": {\"outcome\": \"met\"}}"));
    }

    private void fleet() {
        Reply table = api.get("/examples/fleet?kind=on-off&units=40");
        String id = api.create("/fleets", table.text());
        String unit = table.rows().get(0).get("unit_id");
        assertThat(api.post("/fleets/" + id + "/telemetry", "unit_id,indoor_c\n" + unit + ",25\n")
                        .status())
                .isLessThan(300);
        String fleet = "\"fleetId\": \"%s\"".formatted(id);
        String evaluation = "{%s, \"outdoorC\": 34, \"durationMinutes\": 10}".formatted(fleet);
        api.run("/evaluations", evaluation);
        api.run("/potentials", "{%s, %s, \"hours\": 3, \"outdoorC\": {\"constant\": 34}}".formatted(fleet, DAY));
        String control = """
                {%s, "outdoorC": {"constant": 34}, "start": "2025-07-18T14:00-05:00", "minutes": 130, "stepSeconds": 60,
                 "order": {%s, "direction": "reduce", "kw": 2}}""".formatted(fleet, WINDOW);
        api.run("/control-runs", control);
        String ticks = "/controllers/" + api.create("/controllers", control) + "/ticks";
        String tick =
                "{\"time\": \"2025-07-18T14:0%d-05:00\", \"units\": [{\"unitId\": \"%s\", \"indoorC\": 25, \"on\": true}]}";
        JsonNode commands = api.post(ticks, tick.formatted(0, unit)).expect(200);
        sequels.add(north.expects("POST", ticks, tick.formatted(0, unit), 200, commands.toString()));
        sequels.add(north.expects("POST", ticks, tick.formatted(1, unit), 200, "{}"));
        sequels.add(north.expects("POST", "/evaluations", evaluation, 202, SUCCEEDED));
    }

    private void auctions() {
        Api utility = operator.api();
        String settled = auction();
        JsonNode awards = utility.post(settled + "/clearing", "").expect(200).path("awards");
        String meter = meter();
        reads.add(north.read("/series/" + meter + "/values", "text/csv").orElseThrow());
        api.run("/baselines", "{\"seriesId\": \"%s\", %s, \"timeZone\": \"America/Chicago\"}".formatted(meter, WINDOW));
        utility.post(settled + "/settlement", """
                {"deliveries": [{"awardId": %s, "seriesId": "%s"}], "assumeDelivered": true, "timeZone": "America/Chicago"}""".formatted(awards.at("/0/id"), meter))
                .expect(200);
        String correction = """
                {"corrects": %d, "reason": "Read again,\\nin \\"kW\\"", "deliveries": [{"awardId": %s, "deliveredKw": %d}]}""";
        String corrections = settled + "/settlement/corrections";
        utility.post(corrections, correction.formatted(1, awards.at("/1/id"), 75))
                .expect(201);
        read(settled + "/settlement?version=1");
        utility.post(auction() + "/cancel", "").expect(200);
        sequels.add(operator.expects(
                "POST", corrections, correction.formatted(2, awards.at("/1/id"), 70), 201, "{\"version\": 3}"));
        sequels.add(operator.expects("POST", auction() + "/clearing", "", 200, "{\"clearedKw\": 150}"));
    }

    private String auction() {
        String path = "/auctions/" + operator.api().create("/auctions", AUCTION);
        api.create(path + "/bids", BID.replace("100", "90"));
        api.create(path + "/bids", BID);
        return path;
    }

    /** Hourly readings with one gap, which fall during the auction's window. */
    private String meter() {
        OffsetDateTime first = OffsetDateTime.parse("2025-07-01T00:00-05:00");
        String rows = IntStream.range(0, 18 * 24)
                .filter(hour -> hour != 5)
                .mapToObj(hour -> first.plusHours(hour) + "," + (hour / 2 == 17 * 12 + 7 ? 160 : 200))
                .collect(Collectors.joining("\n", "time,power\n", "\n"));
        return api.create("/series?unit=kW", rows);
    }

    private void microgrid() {
        String tariff = "\"pricePerKwh\": {\"values\": [0.02, 0.04, 0.15, 0.04]}, \"site\": " + SITE;
        String steps = "/microgrid-plans/%s/steps"
                .formatted(api.run("/microgrid-plans", "{%s, %s}".formatted(DAY, tariff))
                        .path("id")
                        .asString());
        String step = "{\"time\": \"2025-07-18T15:%d-05:00\", \"batteryKwh\": 40}";
        api.create(steps, step.formatted(15));
        api.run(
                "/microgrid-studies",
                "{%s, \"days\": 1, \"realTimePricePerKwh\": {\"constant\": 0.05}, %s}".formatted(DAY, tariff));
        sequels.add(north.expects("POST", steps, step.formatted(30), 201, "{}"));
    }

    private void coordination() {
        String id = api.post("/coordinations", COORDINATION.formatted("north"))
                .expect(202)
                .path("id")
                .asString();
        String path = "/coordinations/" + id + "/aggregators/remote/round";
        Api patient = api.with("Prefer", "wait=60");
        for (JsonNode round = patient.get(path).expect(200);
                !round.path("finished").asBoolean();
                round = patient.get(path).expect(200)) {
            api.put(path, Map.of("round", round.path("round"), "reductionKw", List.of(0, 25)))
                    .expect(200);
        }
        patient.get("/coordinations/" + id).expect(200);
        read(path);
    }

    private void read(String path) {
        reads.add(north.read(path, "application/json")
                .orElseThrow(() -> new AssertionError(api.get(path).text())));
    }
}
