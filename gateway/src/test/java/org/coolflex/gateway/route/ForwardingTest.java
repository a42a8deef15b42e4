package org.coolflex.gateway.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.coolflex.gateway.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.TestIssuer;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;

class ForwardingTest {
    private final TestIssuer service = TestService.issuer();
    private final Api api = Running.STRANGER.signIn(Running.ID, Running.SECRET).newClient("north", "aggregator");

    @Test
    void aServiceThatDiesInMidAnswerIsUnavailable() {
        service.serve("/api/v1/auctions", request -> Map.of("id", "a"));

        service.whileDying("/api/v1/auctions", () -> {
            assertThat(api.post("/auctions", "{}").problem(503)).contains("market");
            assertThat(api.get("/auctions").problem(503)).contains("market");
        });
    }

    @Test
    void aLongAnswerArrivesWhole() {
        String text = "0123456789".repeat(10_000);
        service.serve("/api/v1/weather", request -> Map.of("text", text));

        assertThat(api.get("/weather").expect(200).path("text").asString()).isEqualTo(text);
    }
}
