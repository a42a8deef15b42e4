package org.coolflex.system.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;

class SignInCodesTest {
    private final Api operator = Running.STACK.operator();

    @Test
    void aCodeGivesItsMakersRightsOnceAndForNoLongerThanTheMakersToken() throws ParseException {
        Api maker = operator.newClient("linked", "aggregator");
        String code = codeOf(maker);

        List<Reply> race =
                IntStream.range(0, 4).parallel().mapToObj(i -> redeem(code)).toList();

        assertThat(race).extracting(Reply::status).containsExactlyInAnyOrder(200, 400, 400, 400);
        String token = race.stream()
                .filter(reply -> reply.status() == 200)
                .findFirst()
                .orElseThrow()
                .expect(200)
                .path("access_token")
                .asString();
        var given = SignedJWT.parse(token).getJWTClaimsSet();
        var own = SignedJWT.parse(maker.headers().get("Authorization").substring("Bearer ".length()))
                .getJWTClaimsSet();
        for (String claim : List.of("sub", "organisation", "role", "exp")) {
            assertThat(given.getClaim(claim)).as(claim).isEqualTo(own.getClaim(claim));
        }
        operator.bearer(token).get("/districts").expect(200);
    }

    @Test
    void aCodeDiesWithItsClient() {
        Api maker = operator.newClient("short-lived", "aggregator");
        String code = codeOf(maker);

        operator.delete("/clients/"
                + maker.get("/clients").expect(200).at("/items/0/id").asString());

        assertThat(redeem(code).problem(400)).contains("has been used, has expired");
        redeem("never-issued").problem(400);
    }

    private static String codeOf(Api api) {
        return api.post("/sign-in-codes", "").expect(200).path("code").asString();
    }

    private static Reply redeem(String code) {
        return Api.at(Running.STACK.url())
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/oauth2/sign-in", "code=" + code);
    }
}
