package org.coolflex.market.openadr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.coolflex.market.openadr.Clients.OPERATOR;
import static org.coolflex.testing.Vtn.refusal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.TestIssuer;
import org.coolflex.testing.TestService;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Who may read and write what. */
class AccessTest {
    private static final List<String> COLLECTIONS = List.of("/programs", "/events", "/reports", "/vens", "/resources");

    private final String organisation = Clients.unique("north");
    private final Vtn north = new Vtn(Running.MARKET.as(organisation, "aggregator"));
    private final Vtn viewer = new Vtn(Running.MARKET.as(organisation, "viewer"));
    private final Vtn south = Clients.aggregator();

    @Test
    void refusesMissingForgedExpiredAndRevokedTokens() {
        Api stranger = Api.at(Running.MARKET.url());
        TestIssuer issuer = TestService.issuer();
        String good = issuer.token("a", "north", "viewer", Duration.ofHours(1));
        String wanted = issuer.token("a", "north", "operator", Duration.ofHours(1));
        String forged = wanted.substring(0, wanted.lastIndexOf('.')) + good.substring(good.lastIndexOf('.'));
        Api revoked = stranger.bearer(issuer.token("revoked-ven", "north", "operator", Duration.ofHours(1)));
        issuer.revoke("revoked-ven");
        await().until(() -> new Vtn(revoked).get("/vens").status() == 401);
        Api expired = stranger.bearer(issuer.token("a", "north", "operator", Duration.ofMinutes(-1)));

        for (Api api : List.of(stranger, stranger.bearer(forged), expired, revoked)) {
            var client = new Vtn(api);
            for (String path : COLLECTIONS) {
                refusal(401, client.get(path));
                refusal(401, client.post(path, "{}"));
                refusal(401, client.get(path + "/1"));
                refusal(401, client.put(path + "/1", "{}"));
                refusal(401, client.delete(path + "/1"));
            }
            refusal(401, client.get("/subscriptions"));
            refusal(401, client.get("/notifiers"));
        }
    }

    @ParameterizedTest
    @CsvSource({"operator, /programs /events /vens /resources", "aggregator, /reports /vens /resources", "viewer, ''"})
    void letsEachRoleWriteOnlyWhatIsItsToWrite(String role, String writable) {
        var client = new Vtn(Running.MARKET.as(organisation, role));

        for (String path : COLLECTIONS) {
            boolean allowed = writable.contains(path);
            client.get(path + "?limit=1").expect(200);
            refusal(allowed ? 400 : 403, client.post(path, "{}"));
            refusal(allowed ? 400 : 403, client.put(path + "/1", "{}"));
            refusal(allowed ? 404 : 403, client.delete(path + "/1"));
        }
    }

    @Test
    void hidesAnOrganisationsObjectsFromOthers() {
        String ven = Clients.ven(north);
        Map<String, String> owned = Map.of(
                "/vens", ven,
                "/resources", north.create("/resources", Clients.resource(ven, "pump", "[]")),
                "/reports",
                        north.create(
                                "/reports", Map.of("eventID", "metering", "clientName", "n", "resources", List.of())));

        owned.forEach((collection, id) -> {
            String path = collection + "/" + id;
            JsonNode object = viewer.get(path).expect(200);
            assertThat(object.path("clientID").asString()).isEqualTo("aggregator-of-" + organisation);
            assertThat(OPERATOR.get(path).expect(200)).isEqualTo(object);
            assertThat(viewer.ids(collection)).containsExactly(id);
            assertThat(south.ids(collection)).isEmpty();
            refusal(404, south.get(path));
            refusal(404, south.put(path, object));
            refusal(404, south.delete(path));
        });
        refusal(404, south.post("/resources", Clients.resource(ven, "intruder", "[]")));
        refusal(404, north.get("/events/" + ven));
    }

    @Test
    void showsATargetedEventOnlyToThoseWhoWereGrantedATargetAndNameIt() {
        String program = Clients.program();
        String open = Clients.event(program, "\"targets\": null");
        String targeted = Clients.event(program, "\"targets\": [\"east\", \"west\"]");
        String list = "/events?programID=" + program;
        String ven = Clients.ven(north);
        Map<String, Object> granted = Map.of("venName", "plant", "targets", List.of("east"));

        assertThat(refusal(403, north.put("/vens/" + ven, granted))).contains("only an operator");
        assertThat(north.ids(list + "&targets=east")).isEmpty();
        OPERATOR.put("/vens/" + ven, granted).expect(200);
        north.put("/vens/" + ven, Map.of("venName", "renamed")).expect(200);

        assertThat(north.ids(list)).containsExactly(open);
        assertThat(north.ids(list + "&targets=west")).isEmpty();
        assertThat(north.get(list + "&targets=west&targets=east")
                        .expect(200)
                        .at("/0/targets")
                        .toString())
                .isEqualTo("[\"east\"]");
        assertThat(viewer.get("/events/" + targeted).expect(200).path("targets").toString())
                .isEqualTo("[\"east\"]");
        assertThat(north.ids("/vens?targets=east")).containsExactly(ven);
        assertThat(south.ids(list + "&targets=east")).isEmpty();
        refusal(404, south.get("/events/" + targeted));
        refusal(400, south.post("/reports", Map.of("eventID", targeted, "clientName", "s", "resources", List.of())));
        assertThat(OPERATOR.ids(list)).containsExactly(targeted, open);
    }

    @Test
    void letsOnlyAnOperatorRegisterAVenForAnotherClient() {
        String client = Clients.unique("client");
        TestService.issuer().serve("/api/v1/clients/" + client, request -> Map.of("organisation", organisation));
        Map<String, String> request = Map.of("objectType", "BL_VEN_REQUEST", "clientID", client, "venName", "plant");

        refusal(403, south.post("/vens", request));
        String ven = OPERATOR.create("/vens", request);
        String resource = OPERATOR.create("/resources", Clients.resource(ven, "pump", "[]"));

        assertThat(north.get("/resources/" + resource)
                        .expect(200)
                        .path("clientID")
                        .asString())
                .isEqualTo(client);
        refusal(409, OPERATOR.put("/vens/" + Clients.ven(south), request));
        refusal(409, OPERATOR.put("/resources/" + resource, Clients.resource(Clients.ven(south), "pump", "[]")));
    }

    @Test
    void keepsEvenOperatorsOutOfThePlatformsProgram() {
        Stream.of(
                        OPERATOR.put("/programs/coolflex", Map.of("programName", "Mine")),
                        OPERATOR.delete("/programs/coolflex"),
                        OPERATOR.post("/events", Map.of("programID", "coolflex")),
                        OPERATOR.put("/events/metering", Map.of("programID", Clients.program())),
                        OPERATOR.delete("/events/metering"))
                .forEach(reply -> assertThat(refusal(403, reply)).contains("/api/v1/events"));
    }
}
