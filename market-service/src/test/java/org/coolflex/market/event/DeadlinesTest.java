package org.coolflex.market.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.store.Identity;
import org.junit.jupiter.api.Test;

/** Every event here is posted at 13:00 for a window from 15:00 to 16:00. */
class DeadlinesTest {
    @Test
    void aSlowResourceHasHalfTheLeadTimeOrUntilTheBiddingCloses() {
        assertThat(event("").isPastEvaluating(at("13:59"))).isFalse();
        assertThat(event("").isPastEvaluating(at("14:00"))).isTrue();

        Event late = event(", \"closesAt\": \"" + at("14:45") + "\"");
        assertThat(late.isPastEvaluating(at("14:44"))).isFalse();
        assertThat(late.isPastEvaluating(at("14:45"))).isTrue();
    }

    @Test
    void nothingIsAwardedOnceTheWindowIsUnderWay() {
        assertThat(event("").isPastClearing(at("15:01"))).isFalse();
        assertThat(event("").isPastClearing(at("15:02"))).isTrue();
    }

    @Test
    void rehearsalsAndReplaysAreNeverLate() {
        for (String kind : new String[] {"rehearsal", "replay"}) {
            Event event = event(", \"" + kind + "\": true");
            assertThat(event.isPastEvaluating(at("23:00"))).isFalse();
            assertThat(event.isPastClearing(at("23:00"))).isFalse();
        }
    }

    @Test
    void anOutageCostsNoAwardBeforeTheWindowAndNoPaymentBeforeReadingsAreDue() {
        Event event = event(", \"readingsDueHours\": 5");

        event.enter(Stage.DISPATCHING);
        assertThat(event.outageBearableUntil()).isEqualTo(at("15:00"));
        event.enter(Stage.MEASURING);
        assertThat(event.outageBearableUntil()).isEqualTo(at("21:00"));
    }

    private static Event event(String moreTerms) {
        String terms = """
                {"start": "%s", "end": "%s", "direction": "reduce", "demandKw": 1, "weatherId": "%s"%s}""".formatted(at("15:00"), at("16:00"), UUID.randomUUID(), moreTerms);
        return new Event(
                new Identity(UUID.randomUUID(), "utility", at("13:00")),
                JsonRequests.readStored(terms, EventRequest.class),
                UUID.randomUUID());
    }

    private static Instant at(String time) {
        return Instant.parse("2025-07-18T" + time + ":00Z");
    }
}
