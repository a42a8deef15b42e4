package org.coolflex.system.openadr.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.coolflex.system.Running;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.EventsApi;
import org.openapitools.client.api.ProgramsApi;
import org.openapitools.client.api.VensApi;
import org.openapitools.client.model.BlVenRequest;
import org.openapitools.client.model.EventRequest;
import org.openapitools.client.model.Interval;
import org.openapitools.client.model.IntervalPeriod;
import org.openapitools.client.model.ProgramRequest;
import org.openapitools.client.model.VenRequest;
import tools.jackson.databind.JsonNode;

class BusinessLogicTest {
    @Test
    void aGeneratedClientPublishesAPriceToOneVen() throws ApiException {
        String name = "tariff-" + UUID.randomUUID();
        JsonNode client = Running.STACK
                .operator()
                .post("/clients", Map.of("name", "VEN", "organisation", name, "role", "aggregator"))
                .expect(201);
        try (var utility = new Session(Running.STACK.url(), Running.STACK.credentials());
                var customer = new Session(Running.STACK.url(), client)) {
            List<String> targets = List.of("feeder 7+8 & Zürich");
            var ven = new BlVenRequest()
                    .objectType(BlVenRequest.ObjectTypeEnum.BL_VEN_REQUEST)
                    .venName(name)
                    .targets(targets);
            var vens = new VensApi(utility.client());
            vens.createVen(new VenRequest(ven.clientID(client.path("clientId").asString())));
            String program = new ProgramsApi(utility.client())
                    .createProgram(new ProgramRequest().programName(name))
                    .getId();
            var published = new EventsApi(utility.client())
                    .createEvent(new EventRequest()
                            .programID(program)
                            .targets(targets)
                            .intervalPeriod(new IntervalPeriod()
                                    .start(OffsetDateTime.now(ZoneOffset.UTC))
                                    .duration("PT1H"))
                            .addIntervalsItem(
                                    new Interval().id(0).addPayloadsItem(GeneratedVen.numbers("PRICE", 0.17))));

            var polled = new EventsApi(customer.client());
            assertThat(polled.searchAllEvents(program, targets, 0, 50, true)).containsExactly(published);
            new EventsApi(utility.client()).deleteEvent(published.getId());
            assertThat(polled.searchAllEvents(program, targets, 0, 50, true)).isEmpty();
            assertThatThrownBy(() -> vens.createVen(new VenRequest(ven.clientID("nobody"))))
                    .hasMessageContaining("there is no client");
        }
    }
}
