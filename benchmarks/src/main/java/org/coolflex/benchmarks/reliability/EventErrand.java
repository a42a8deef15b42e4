package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Enrols a new site and takes an event from the call to its payment. The site sheds 180 of its 200 kW, at 2 each. */
final class EventErrand implements Errand {
    /** Stands before the event's id in the name of each series that an event keeps. */
    static final String OF_EVENT = " for the event ";

    private static final OffsetDateTime START = OffsetDateTime.parse("2025-07-18T12:00-05:00");
    private static final int HOURS_OF_HISTORY = 20 * 24;
    private static final int PAYMENT = 360;

    private final Client operator;
    private final Client owner;
    private final String weather;
    private final String history;
    private int sites;

    EventErrand(Client operator, Client owner, String weather) {
        this.operator = operator;
        this.owner = owner;
        this.weather = weather;
        this.history = owner.create(
                "/series?unit=kW",
                IntStream.rangeClosed(1, HOURS_OF_HISTORY)
                        .mapToObj(back -> START.minusHours(back) + ",500\n")
                        .collect(Collectors.joining("", "time,kw\n", "")));
    }

    @Override
    public Runnable run() {
        String site = owner.create("/resources", """
                {"name": "Site %d", "site": {"reduceKw": 200}, "cost": {"startPricePerKw": 2}, "autoBid": true,
                 "meter": {"timeZone": "America/Chicago", "seriesId": "%s"}}""".formatted(++sites, history));
        String path = "/events/" + operator.create("/events", """
                {"start": "%s", "end": "%s", "direction": "reduce", "demandKw": 200, "weatherId": "%s",
                 "resourceIds": ["%s"], "replay": true}""".formatted(START, START.plusHours(1), weather, site));
        owner.post(
                        "/resources/" + site + "/readings",
                        Map.of("readings", List.of(Map.of("start", START, "end", START.plusHours(1), "kw", 320))))
                .expect(200);
        JsonNode settled =
                operator.await(path, event -> event.path("stage").asString().equals("settled"));
        assertThat(settled.at("/outcome/payment").asInt()).as("%s", settled).isEqualTo(PAYMENT);
        assertThat(settled.path("timeline").findValuesAsString("message")).doesNotHaveDuplicates();
        return () -> {
            assertThat(operator.get(path)).isEqualTo(settled);
            assertThat(owner.list("/series"))
                    .map(series -> series.path("name").asString())
                    .filteredOn(name -> name.endsWith(OF_EVENT + Client.id(settled)))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
            AuctionErrand.checkPaidOnce(operator, settled.at("/links/auction").asString());
        };
    }
}
