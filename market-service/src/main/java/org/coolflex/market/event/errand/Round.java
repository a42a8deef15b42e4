package org.coolflex.market.event.errand;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.coolflex.platform.client.ServiceClient;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** One pass over an event's resources. A service that is down is waited for once, and not once for each of them. */
public final class Round {
    private final ServiceClient services;
    private final Map<String, ResponseStatusException> outages = new HashMap<>();

    public Round(ServiceClient services) {
        this.services = services;
    }

    <T> T call(String service, Function<ServiceClient, T> request) {
        ResponseStatusException known = outages.get(service);
        if (known != null) {
            throw known;
        }
        try {
            return request.apply(services);
        } catch (ResponseStatusException refusal) {
            if (refusal.getStatusCode().isSameCodeAs(HttpStatus.SERVICE_UNAVAILABLE)) {
                outages.put(service, refusal);
            }
            throw refusal;
        }
    }
}
