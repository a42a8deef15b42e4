package org.coolflex.market.resource;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.SeriesValues;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Reads an uploaded series as a meter's readings. */
@Component
class SeriesReadings {
    private final ServiceClient services;

    SeriesReadings(ServiceClient services) {
        this.services = services;
    }

    List<Reading> read(Caller caller, String field, UUID seriesId) {
        SeriesValues series = services.get("evaluation", caller, SeriesValues.class, "/series/{id}/values", seriesId);
        if (series.measure() != Measure.POWER) {
            throw new InvalidInputException("%s: the series %s holds %s; give one of power or energy"
                    .formatted(field, seriesId, series.measure().description()));
        }
        try {
            return IntStream.range(0, series.time().size())
                    .mapToObj(i -> new Reading(
                            series.time().get(i),
                            series.end().get(i),
                            series.value().get(i)))
                    .toList();
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(field + ": " + fault.getMessage());
        }
    }
}
