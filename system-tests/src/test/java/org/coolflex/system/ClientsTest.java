package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClientsTest {
    private static final Map<String, String> NORTH =
            Map.of("name", "Robot", "organisation", "north", "role", "aggregator");

    private final Api stranger = Api.at(Running.STACK.url());
    private final Api operator = Running.STACK.operator();

    @Test
    void issuesTokensForBasicCredentialsAndForNoOthers() {
        JsonNode client = operator.post("/clients", NORTH).expect(201);
        String id = client.path("clientId").asString();

        assertThat(tokenFor(id + ":" + client.path("clientSecret").asString())
                        .expect(200)
                        .path("access_token")
                        .asString())
                .isNotBlank();
        assertThat(tokenFor(id + ":wrong").expect(401).path("error").asString()).isEqualTo("invalid_client");
        tokenFor("nobody:wrong").expect(401);
        assertThat(stranger.post("/oauth2/token", client).problem(401)).contains("not JSON");
    }

    @Test
    void showsASecretOnlyToTheRequestThatMadeIt() {
        Api keyed = operator.with("Idempotency-Key", UUID.randomUUID().toString());
        Reply made = keyed.post("/clients", NORTH);

        assertThat(keyed.post("/clients", NORTH).expect(201)).isEqualTo(made.expect(201));
        assertThat(operator.get(made.header("Location")).expect(200).has("clientSecret"))
                .isFalse();
    }

    @Test
    void revokingEndsTheTokensThatAClientHolds() {
        JsonNode made = operator.post("/clients", NORTH).expect(201);
        String id = made.path("clientId").asString();
        Api client = stranger.signIn(id, made.path("clientSecret").asString());
        Api direct = new Api(
                "http://127.0.0.1:" + Running.STACK.status("thermal-service").path("port"), client.headers());
        direct.get("/weather").expect(200);

        operator.delete("/clients/" + id).expect(204);

        client.get("/weather").problem(401);
        tokenFor(id + ":" + made.path("clientSecret").asString()).expect(401);
        await().until(() -> direct.get("/weather").status() == 401);
    }

    @Test
    void leavesClientsToOperators() {
        Api aggregator = operator.newClient("south", "aggregator");
        String first = Running.STACK.credentials().path("clientId").asString();

        assertThat(aggregator.post("/clients", NORTH).problem(403)).contains("operator");
        aggregator.delete("/clients/" + first).problem(404);
        assertThat(aggregator.get("/clients").expect(200).findValuesAsString("organisation"))
                .containsOnly("south");
    }

    @Test
    void givesServiceTokensOnlyForTheServiceSecret() {
        Map<String, String> deputy = Map.of("clientId", "x", "organisation", "north", "role", "operator");

        operator.post("/internal/tokens", deputy).problem(401);
        stranger.with("Coolflex-Service-Secret", "guess")
                .post("/internal/tokens", deputy)
                .problem(401);
        stranger.get("/internal/revoked-clients").problem(401);
    }

    private Reply tokenFor(String credentials) {
        return stranger.with(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(StandardCharsets.UTF_8)))
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/oauth2/token", "grant_type=client_credentials");
    }
}
