package org.coolflex.system.openadr.generated;

import static org.coolflex.system.openadr.generated.Session.call;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.coolflex.system.openadr.Ven;
import org.openapitools.client.api.EventsApi;
import org.openapitools.client.api.ReportsApi;
import org.openapitools.client.api.ResourcesApi;
import org.openapitools.client.api.VensApi;
import org.openapitools.client.model.Event;
import org.openapitools.client.model.Interval;
import org.openapitools.client.model.IntervalPeriod;
import org.openapitools.client.model.ReportRequest;
import org.openapitools.client.model.ReportRequestResourcesInner;
import org.openapitools.client.model.ResourceRequest;
import org.openapitools.client.model.ValuesMap;
import org.openapitools.client.model.ValuesMapValuesInner;
import org.openapitools.client.model.VenRequest;
import org.openapitools.client.model.VenResourceRequest;
import org.openapitools.client.model.VenVenRequest;
import tools.jackson.databind.JsonNode;

/** A VEN made of the client that openapi-generator writes from OpenADR's description. */
public final class GeneratedVen implements Ven {
    private static final String NAME = "generated-ven";

    private final Session session;
    private final String venId;

    public GeneratedVen(String gateway, JsonNode credentials) {
        session = new Session(gateway, credentials);
        var ven = new VenVenRequest()
                .objectType(VenVenRequest.ObjectTypeEnum.VEN_VEN_REQUEST)
                .venName(NAME);
        venId = call(() -> new VensApi(session.client()).createVen(new VenRequest(ven)))
                .getId();
    }

    @Override
    public void enrol(String site, double reduceKw, double pricePerKw, ZoneId zone) {
        var resource = new VenResourceRequest()
                .objectType(VenResourceRequest.ObjectTypeEnum.VEN_RESOURCE_REQUEST)
                .venID(venId)
                .resourceName(site)
                .attributes(List.of(
                        numbers("REDUCE_KW", reduceKw),
                        numbers("PRICE_PER_KW", pricePerKw),
                        new ValuesMap().type("TIME_ZONE").addValuesItem(new ValuesMapValuesInner(zone.getId()))));
        call(() -> new ResourcesApi(session.client()).createResource(new ResourceRequest(resource)));
    }

    @Override
    public void reportHistory(String site, OffsetDateTime start, Duration step, double[] kw) {
        var entry = new ReportRequestResourcesInner()
                .resourceName(site)
                .intervalPeriod(new IntervalPeriod().start(start).duration(step.toString()));
        for (int i = 0; i < kw.length; i++) {
            entry.addIntervalsItem(new Interval().id(i).addPayloadsItem(numbers("DEMAND", kw[i])));
        }
        send("metering", entry);
    }

    @Override
    public Optional<Dispatch> poll(String site) {
        return call(() -> new EventsApi(session.client()).searchAllEvents("coolflex", List.of(site), 0, 1, null))
                .stream()
                .findFirst()
                .map(event -> new Dispatch(
                        event.getId(),
                        site,
                        event.getIntervalPeriod().getStart(),
                        event.getIntervalPeriod().getStart().plus(Duration.parse(event.getDuration())),
                        values(event, "AWARD_KW").get(0),
                        values(event, "PRICE").get(0),
                        values(event, "DISPATCH_SETPOINT"),
                        values(event, "BASELINE_KW")));
    }

    @Override
    public void report(Dispatch award, List<Double> kw) {
        Event event = call(() -> new EventsApi(session.client()).searchEventsByID(award.eventId()));
        var entry = new ReportRequestResourcesInner().resourceName(award.site());
        for (int i = 0; i < kw.size(); i++) {
            Interval asked = event.getIntervals().get(i);
            double hours =
                    Duration.parse(asked.getIntervalPeriod().getDuration()).toSeconds() / 3600.0;
            entry.addIntervalsItem(
                    new Interval().id(asked.getId()).addPayloadsItem(numbers("USAGE", kw.get(i) * hours)));
        }
        send(event.getId(), entry);
    }

    @Override
    public void close() {
        session.close();
    }

    static ValuesMap numbers(String type, double... values) {
        return new ValuesMap()
                .type(type)
                .values(DoubleStream.of(values)
                        .mapToObj(value -> new ValuesMapValuesInner(BigDecimal.valueOf(value)))
                        .toList());
    }

    private void send(String eventId, ReportRequestResourcesInner entry) {
        var report = new ReportRequest().eventID(eventId).clientName(NAME).addResourcesItem(entry);
        call(() -> new ReportsApi(session.client()).createReport(report));
    }

    private static List<Double> values(Event event, String type) {
        return event.getIntervals().stream()
                .flatMap(interval -> interval.getPayloads().stream())
                .filter(payload -> payload.getType().equals(type))
                .map(payload -> Double.valueOf(
                        payload.getValues().get(0).getActualInstance().toString()))
                .toList();
    }
}
