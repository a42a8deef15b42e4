package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestIssuer;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static final TestService SERVICE = Running.SAMPLE;
    private static final String SUM = "{\"terms\": [{\"kw\": 1}], \"note\": \"\"}";

    private final Api stranger = Api.at(SERVICE.url());

    @Test
    void needsAToken() {
        Reply reply = stranger.get("/sums");

        assertThat(reply.problem(401)).contains("/oauth2/token");
        assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
        stranger.post("/sums", SUM).problem(401);
    }

    @Test
    void refusesForgedExpiredAndRevokedTokens() {
        TestIssuer issuer = TestService.issuer();
        Api leaver = stranger.bearer(issuer.token("leaver", "acme", "operator", Duration.ofHours(1)));
        leaver.get("/sums").expect(200);

        issuer.revoke("leaver");

        await().until(() -> leaver.get("/sums").status() == 401);
        stranger.bearer(issuer.token("late", "acme", "operator", Duration.ofMinutes(-1)))
                .get("/sums")
                .problem(401);
        stranger.bearer(new TestIssuer().token("forger", "acme", "operator", Duration.ofHours(1)))
                .get("/sums")
                .problem(401);
    }

    @Test
    void doesNotBlameATokenForTheGatewaysSilence() {
        String header = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\": \"RS256\", \"kid\": \"not-yet-fetched\"}".getBytes(StandardCharsets.UTF_8));
        Api caller = stranger.bearer(header + ".e30.c2ln");

        TestService.issuer()
                .whileDying(
                        "/oauth2/jwks",
                        () -> assertThat(caller.get("/sums").problem(503)).contains("gateway"));

        caller.get("/sums").problem(401);
    }

    @Test
    void hidesAnotherOrganisationsResourcesFromAllButOperators() {
        String job = "/sums/"
                + SERVICE.as("north", "aggregator").run("/sums", SUM).path("id").asString();
        Api rival = SERVICE.newAggregator();

        rival.get(job).problem(404);
        rival.get(job + "/rows").problem(404);
        rival.post(job + "/cancel", "").problem(404);
        rival.delete(job).problem(404);
        assertThat(rival.get("/sums").expect(200).path("items")).isEmpty();
        SERVICE.as("utility", "operator").get(job).expect(200);
        SERVICE.as("north", "viewer").get(job).expect(200);
    }

    @Test
    void letsAViewerOnlyRead() {
        assertThat(SERVICE.as("north", "viewer").post("/sums", SUM).problem(403))
                .contains("viewer");
    }
}
