package org.coolflex.platform.profile;

import java.util.UUID;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.security.Caller;
import org.springframework.context.annotation.Fallback;
import org.springframework.stereotype.Component;

/** Asks evaluation-service, which itself has a source that reads its own store. */
@Component
@Fallback
class RemoteSeries implements SeriesSource {
    private final ServiceClient services;

    RemoteSeries(ServiceClient services) {
        this.services = services;
    }

    @Override
    public SeriesValues read(UUID id, Span span, Caller caller) {
        return services.get(
                "evaluation",
                caller,
                SeriesValues.class,
                "/series/{id}/values?start={start}&end={end}",
                id,
                span.start(),
                span.end());
    }
}
