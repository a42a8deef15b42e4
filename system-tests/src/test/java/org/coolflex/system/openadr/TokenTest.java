package org.coolflex.system.openadr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.testing.Vtn.refusal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** OpenADR's token route, and its tokens at the gateway. */
class TokenTest {
    private final Api stranger = Api.at(Running.STACK.url());
    private final Api form = stranger.with("Content-Type", "application/x-www-form-urlencoded");
    private final Api operator = Running.STACK.operator();

    @ParameterizedTest
    @CsvSource({
        "operator, '', read_all read_targets read_ven_objects write_programs write_events write_vens",
        "aggregator, '', read_targets read_ven_objects write_reports write_vens",
        "viewer, '', read_targets read_ven_objects",
        "aggregator, read_all+write_events+write_reports, read_targets read_ven_objects write_reports"
    })
    void grantsTheScopesOfARole(String role, String asked, String granted) {
        Reply reply = token(credentials(client(role)) + "&scope=" + asked);

        assertThat(reply.expect(200).path("scope").asString()).isEqualTo(granted);
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        new Vtn(bearer(reply)).get("/events/metering").expect(200);
    }

    @Test
    void holdsATokenToTheScopesThatWereAskedFor() {
        String credentials = credentials(client("operator"));
        Api narrow = bearer(token(credentials + "&scope=read_targets"));

        new Vtn(narrow).get("/programs").expect(200);
        assertThat(refusal(403, new Vtn(narrow).get("/vens"))).contains("read_ven_objects");
        refusal(403, new Vtn(narrow).post("/programs", Map.of("programName", "x")));
        narrow.get("/clients").problem(403);
        narrow.get("/auctions").problem(403);
        bearer(token(credentials)).get("/auctions").expect(200);
    }

    @Test
    void takesBasicCredentialsAndEndsWithTheClient() {
        JsonNode client = client("aggregator");
        String id = client.path("clientId").asString();
        byte[] basic = (id + ":" + client.path("clientSecret").asString()).getBytes(StandardCharsets.UTF_8);
        var signIn = new Vtn(
                form.with("Authorization", "Basic " + Base64.getEncoder().encodeToString(basic)));
        var ven = new Vtn(bearer(signIn.post("/auth/token", "grant_type=client_credentials")));
        ven.get("/vens").expect(200);

        operator.delete("/clients/" + id).expect(204);

        refusal(401, ven.get("/vens"));
        refusal(401, signIn.post("/auth/token", "grant_type=client_credentials"));
        refusal(401, new Vtn(stranger).get("/vens"));
    }

    @Test
    void refusesWithBothAProblemAndAnOauthError() {
        JsonNode client = client("viewer");
        String good = credentials(client);

        assertThat(error(401, token(good + "x"))).isEqualTo("invalid_client");
        assertThat(error(401, token("grant_type=client_credentials"))).isEqualTo("invalid_client");
        assertThat(error(400, token(good.replace("client_credentials", "password"))))
                .isEqualTo("unsupported_grant_type");
        assertThat(error(400, token(good + "&scope=write_vens"))).isEqualTo("invalid_scope");
        assertThat(error(400, new Vtn(stranger).post("/auth/token", client))).isEqualTo("invalid_request");
    }

    private JsonNode client(String role) {
        return operator.post("/clients", Map.of("name", role, "organisation", "tokens", "role", role))
                .expect(201);
    }

    private Reply token(String body) {
        return new Vtn(form).post("/auth/token", body);
    }

    private Api bearer(Reply token) {
        return stranger.bearer(token.expect(200).path("access_token").asString());
    }

    private static String credentials(JsonNode client) {
        return "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(
                        client.path("clientId").asString(),
                        client.path("clientSecret").asString());
    }

    private static String error(int status, Reply reply) {
        assertThat(refusal(status, reply)).isNotBlank();
        return reply.expect(status).path("error").asString();
    }
}
