package org.coolflex.system.event;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.UUID;
import org.coolflex.system.openadr.Ven;
import org.coolflex.testing.Api;

/**
 * An aggregator of a new organisation that speaks only OpenADR.
 *
 * @param viewer lets a test look at the organisation's results, and can change nothing
 */
record VenOwner(Ven ven, Owner viewer) implements AutoCloseable {
    private static final int HOURS_OF_HISTORY = 20 * 24;

    static VenOwner make(Api operator) {
        String organisation = "ven-" + UUID.randomUUID();
        return new VenOwner(
                Ven.signIn(operator, organisation),
                new Owner(organisation, operator.newClient(organisation, "viewer")));
    }

    /** Enrols a site whose load was steady until {@link Call#START}, and returns the id that an operator knows it by. */
    String site(String name, int kw, double pricePerKw, double loadKw) {
        double[] history = new double[HOURS_OF_HISTORY];
        Arrays.fill(history, loadKw);
        ven.enrol(name, kw, pricePerKw, ZoneId.of("America/Chicago"));
        ven.reportHistory(name, Call.START.minusHours(HOURS_OF_HISTORY), Duration.ofHours(1), history);
        return viewer.api().get("/resources").expect(200).at("/items/0/id").asString();
    }

    @Override
    public void close() {
        ven.close();
    }
}
