package org.coolflex.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.coolflex.gateway.Running.ID;
import static org.coolflex.gateway.Running.SECRET;
import static org.coolflex.gateway.Running.STRANGER;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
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
