package org.coolflex.system.openadr;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coolflex.testing.Api;
import org.coolflex.testing.OpenAdrSchemas;
import tools.jackson.databind.JsonNode;

/** An aggregator that speaks only OpenADR, through a generated client. Every answer is held to the specification. */
public interface Ven extends AutoCloseable {
    /** An award as its event shows it, with a setpoint and a baseline for each interval of the window. */
    record Dispatch(
            String eventId,
            String site,
            OffsetDateTime start,
            OffsetDateTime end,
            double awardKw,
            double pricePerKwh,
            List<Double> setpointKw,
            List<Double> baselineKw) {}

    /** Has the operator make a client of the organisation, which then signs in and registers a VEN. */
    static Ven signIn(Api operator, String organisation) {
        OpenAdrSchemas.get(); // Skips the test where the specification is missing, and so no client was generated.
        JsonNode client = operator.post(
                        "/clients", Map.of("name", "VEN", "organisation", organisation, "role", "aggregator"))
                .expect(201);
        try {
            return (Ven) Class.forName(Ven.class.getPackageName() + ".generated.GeneratedVen")
                    .getConstructor(String.class, JsonNode.class)
                    .newInstance(operator.url(), client);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The generated client could not sign in", e);
        }
    }

    /** Enrols an outside site, which then bids in every event to reduce. */
    void enrol(String site, double reduceKw, double pricePerKw, ZoneId zone);

    /** Reports a site's mean power in equal steps, as {@code DEMAND} on the standing metering event. */
    void reportHistory(String site, OffsetDateTime start, Duration step, double[] kw);

    /** Asks once for the site's newest award. */
    Optional<Dispatch> poll(String site);

    /** Reports the mean power in each of an award's intervals, as {@code USAGE} that takes its times from the event. */
    void report(Dispatch award, List<Double> kw);

    @Override
    void close();
}
