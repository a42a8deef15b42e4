package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.system.event.Call.START;
import static org.coolflex.system.event.Call.part;
import static org.coolflex.testing.Vtn.refusal;

import java.util.List;
import java.util.Map;
import org.coolflex.system.Running;
import org.coolflex.system.openadr.Ven;
import org.coolflex.testing.Api;
import org.coolflex.testing.OpenAdrSchemas;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A site with a steady load offers 200 kW at 3 a kW through OpenADR, in an event of an hour and a half. */
class OpenAdrAwardTest {
    private final Api operator = Running.STACK.operator();

    @AutoClose
    private final VenOwner owner = VenOwner.make(operator);

    private final Ven ven = owner.ven();
    private final Vtn viewer = new Vtn(owner.viewer().api());

    @Test
    void isPaidForWhatItsReportShows() {
        Call call = dispatch(500);

        Ven.Dispatch award = ven.poll("store").orElseThrow();
        assertThat(award.start()).isAtSameInstantAs(START);
        assertThat(award.end()).isAtSameInstantAs(START.plusMinutes(90));
        assertThat(award.awardKw()).isEqualTo(200);
        assertThat(award.pricePerKwh()).isEqualTo(3 / 1.5);
        assertThat(award.baselineKw()).hasSize(6).containsOnly(500.0);
        assertThat(award.setpointKw()).hasSize(6).containsOnly(300.0);

        ven.report(award, List.of(420.0, 300.0, 300.0, 300.0, 300.0, 300.0));
        JsonNode part = part(call.reach("settled"), "store");
        assertThat(part.path("deliveredKw").asDouble()).isEqualTo(200 - 120.0 / 6);
        assertThat(part.path("payment").asDouble()).isEqualTo(180 * 3);
    }

    @Test
    void isSeenByNoOtherOrganisationAndGoesWhenCancelled() {
        Call call = dispatch(500);
        String award = ven.poll("store").orElseThrow().eventId();
        String path = "/events/" + award;

        // The rival has a resource of the same name, and has even been granted that as a target.
        var rival = new Vtn(Owner.make(operator).api());
        String rivalsVen = rival.create("/vens", Map.of("venName", "store"));
        rival.create("/resources", Map.of("venID", rivalsVen, "resourceName", "store"));
        new Vtn(operator)
                .put("/vens/" + rivalsVen, Map.of("venName", "store", "targets", List.of("store")))
                .expect(200);

        assertThat(viewer.ids("/events?programID=coolflex")).containsExactly(award, "metering");
        assertThat(rival.ids("/events?programID=coolflex")).containsExactly("metering");
        assertThat(rival.ids("/events?targets=store")).isEmpty();
        refusal(404, rival.get(path));
        refusal(400, rival.post("/reports", Map.of("eventID", award, "clientName", "r", "resources", List.of())));
        refusal(403, new Vtn(operator).delete(path));
        assertThat(refusal(
                        409,
                        new Vtn(operator).delete("/vens/" + viewer.ids("/vens").get(0))))
                .contains("counts on this resource");

        call.order("cancel");
        assertThat(ven.poll("store")).isEmpty();
    }

    @Test
    void neverAsksForLessThanNothing() {
        Call call = dispatch(150);

        Ven.Dispatch award = ven.poll("store").orElseThrow();
        assertThat(award.awardKw()).isEqualTo(150);
        assertThat(award.setpointKw()).containsOnly(0.0);
        OpenAdrSchemas.get()
                .checkPayloads(viewer.get("/events/" + award.eventId()).expect(200));
        call.order("cancel");
    }

    @Test
    void doesNotAppearForARehearsal() {
        List<String> site = List.of(owner.site("store", 200, 3, 500));

        JsonNode rehearsed =
                Call.post(operator, START, 200, site, "rehearsal", true).reach("settled");

        assertThat(part(rehearsed, "store").path("awardedKw").asInt()).isEqualTo(200);
        assertThat(ven.poll("store")).isEmpty();
    }

    private Call dispatch(double loadKw) {
        List<String> site = List.of(owner.site("store", 200, 3, loadKw));
        Call call = Call.post(operator, START, 200, site, "end", START.plusMinutes(90));
        call.reach("measuring");
        return call;
    }
}
