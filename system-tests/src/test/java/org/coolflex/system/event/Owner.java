package org.coolflex.system.event;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;

/** An aggregator of a new organisation, whose meters show a steady load unless a test says otherwise. */
record Owner(String organisation, Api api) {
    static final int USUAL_KW = 5000;
    private static final int DAYS_OF_HISTORY = 20;

    static Owner make(Api operator) {
        String organisation = "aggregator-" + UUID.randomUUID();
        return new Owner(organisation, operator.newClient(organisation, "aggregator"));
    }

    static Map<String, Object> terms(String name, String kind, Object asset, Object cost, boolean autoBid) {
        return Map.of(
                "name",
                name,
                kind,
                asset,
                "cost",
                cost,
                "meter",
                Map.of("timeZone", "America/Chicago"),
                "autoBid",
                autoBid);
    }

    /** A flat price for at most so many kW. */
    static Map<String, Object> cost(double pricePerKw, int kw) {
        return Map.of("startPricePerKw", pricePerKw, "stages", List.of(Map.of("kw", kw, "slope", 0)));
    }

    String enrol(String name, String kind, Object asset, Object cost, boolean autoBid) {
        return api.create("/resources", terms(name, kind, asset, cost, autoBid));
    }

    /** A site that bids automatically, with readings up to the given time. */
    String site(String name, int kw, double pricePerKw, OffsetDateTime until) {
        return withHistory(
                enrol(name, "site", Map.of("reduceKw", kw), Map.of("startPricePerKw", pricePerKw), true), until);
    }

    String uploadFleet() {
        return api.create(
                "/fleets?outdoorC=34",
                api.get("/examples/fleet?kind=on-off&units=1000").text());
    }

    String uploadDistrict() {
        return api.create(
                "/districts",
                api.get("/examples/district?buildings=150&blocks=3").text());
    }

    /** Gives the meter its history, from a file of hourly energy. */
    String withHistory(String resource, OffsetDateTime until) {
        String file = IntStream.rangeClosed(1, DAYS_OF_HISTORY * 24)
                .mapToObj(back -> until.minusHours(back) + "," + USUAL_KW)
                .collect(Collectors.joining("\n", "time,energy\n", ""));
        api.post("/resources/" + resource + "/readings", Map.of("seriesId", api.create("/series?unit=kWh", file)))
                .expect(200);
        return resource;
    }

    /** Reports equal steps that fill some hours. */
    void report(String resource, OffsetDateTime start, int hours, double... kw) {
        Duration step = Duration.ofHours(hours).dividedBy(kw.length);
        List<Map<String, Object>> readings = IntStream.range(0, kw.length)
                .mapToObj(i -> Map.<String, Object>of(
                        "start",
                        start.plus(step.multipliedBy(i)),
                        "end",
                        start.plus(step.multipliedBy(i + 1)),
                        "kw",
                        kw[i]))
                .toList();
        api.post("/resources/" + resource + "/readings", Map.of("readings", readings))
                .expect(200);
    }

    int count(String collection) {
        return api.get(collection).expect(200).path("items").size();
    }
}
