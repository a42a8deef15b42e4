package org.coolflex.market.event;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.physics.district.Conditions;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Reads an event's weather from the thermal service. */
@Component
public class EventWeather {
    private final ServiceClient services;

    private record Steps(List<Conditions> horizon) {}

    EventWeather(ServiceClient services) {
        this.services = services;
    }

    /** Each step from the window's start, for whole hours. */
    public List<Conditions> read(Caller caller, EventRequest terms, int hours) {
        return read(caller, terms.weatherId(), terms.start(), hours);
    }

    private List<Conditions> read(Caller caller, UUID weatherId, OffsetDateTime start, int hours) {
        return services.get(
                        "thermal",
                        caller,
                        Steps.class,
                        "/weather/{id}/steps?start={start}&hours={hours}&stepMinutes={minutes}",
                        weatherId,
                        start,
                        hours,
                        EventRequest.STEP.toMinutes())
                .horizon();
    }

    /** Refuses weather that does not last from the first preparation to the last recovery. */
    void check(Caller caller, EventRequest terms) {
        try {
            int before = Engagement.DISTRICT.hoursBefore();
            read(
                    caller,
                    terms.weatherId(),
                    terms.start().minusHours(before),
                    before + terms.wholeHours() + Engagement.FLEET.hoursAfter());
        } catch (ResponseStatusException refusal) {
            throw refusal.getStatusCode().is4xxClientError()
                    ? new ResponseStatusException(refusal.getStatusCode(), "weatherId: " + refusal.getReason(), refusal)
                    : refusal;
        }
    }
}
