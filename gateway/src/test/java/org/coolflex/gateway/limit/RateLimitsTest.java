package org.coolflex.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coolflex.gateway.Gateway;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;

class RateLimitsTest {
    private static final String ID = UUID.randomUUID().toString();
    private static final String SECRET = "a-secret-that-only-this-test-uses";
    private static final Api STRANGER = Api.at(TestService.start(
                    arguments -> SpringApplication.run(Gateway.class, arguments),
                    "coolflex.requests-per-second=3",
                    "coolflex.operator.client-id=" + ID,
                    "coolflex.operator.client-secret=" + SECRET,
                    "coolflex.urls.thermal=" + TestService.issuer().url(),
                    "coolflex.urls.allocation=" + TestService.issuer().url(),
                    "coolflex.urls.evaluation=" + TestService.issuer().url(),
                    "coolflex.urls.market=" + TestService.issuer().url())
            .url());

    @Test
    void slowsAHastyClientAndNoOther() {
        Api operator = STRANGER.signIn(ID, SECRET);
        Api hasty = operator.newClient("north", "viewer");
        Api patient = operator.newClient("north", "viewer");

        Reply refusal = firstRefusal(() -> hasty.get("/clients"), 200);

        assertThat(refusal.problem(429)).contains("3 requests a second");
        assertThat(refusal.header("Retry-After")).isEqualTo("1");
        patient.get("/clients").expect(200);
        await().until(() -> hasty.get("/clients").status() == 200);
    }

    @Test
    void slowsFailedSignInsWithoutLockingTheClientOut() {
        Api guesser = STRANGER.with("Content-Type", "application/x-www-form-urlencoded");

        Reply refusal = firstRefusal(
                () -> guesser.post(
                        "/oauth2/token", "grant_type=client_credentials&client_secret=guess&client_id=" + ID),
                401);

        assertThat(refusal.problem(429)).contains("id and secret");
        assertThat(refusal.header("Retry-After")).isEqualTo("1");
        assertThat(STRANGER.signIn(ID, SECRET).headers()).containsKey("Authorization");
    }

    private static Reply firstRefusal(Supplier<Reply> request, int usualStatus) {
        request.get().expect(usualStatus);
        return Stream.generate(request)
                .limit(2000)
                .filter(reply -> reply.status() != usualStatus)
                .findFirst()
                .orElseThrow();
    }
}
