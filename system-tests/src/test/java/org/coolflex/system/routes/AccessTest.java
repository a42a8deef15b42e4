package org.coolflex.system.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks every route of the description with every kind of caller, at the gateway and at the service's own port. */
class AccessTest {
    private static final Pattern ANY_ID = Pattern.compile("\\p{XDigit}{8}-\\p{XDigit}{4}-");
    private static final Estate ESTATE = new Estate();
    private static final List<Api> CALLERS = List.of(
            ESTATE.owner,
            ESTATE.operator.newClient(ESTATE.organisation, "viewer"),
            ESTATE.operator,
            ESTATE.operator.newClient("other-" + UUID.randomUUID(), "aggregator"),
            ESTATE.operator.newClient("other-" + UUID.randomUUID(), "viewer"));

    private static Map<String, Api> badTokens = Map.of();

    @BeforeAll
    static void spoilTokens() throws Exception {
        badTokens = BadTokens.all();
    }

    static List<Route> routes() {
        return Route.ALL;
    }

    @ParameterizedTest
    @MethodSource("routes")
    void admitsExactlyThoseThatItShould(Route route) {
        ESTATE.fill(route.template());
        var checks = new SoftAssertions();
        Call call = ESTATE.call(route);
        for (String url :
                Stream.of(Running.STACK.url(), route.ownUrl()).distinct().toList()) {
            for (var bad : badTokens.entrySet()) {
                checks.assertThat(
                                call.by(new Api(url, bad.getValue().headers())).status())
                        .as("%s with %s at %s", route, bad.getKey(), url)
                        .isEqualTo(401);
            }
            for (int column = 0; column < CALLERS.size(); column++) {
                Reply reply = call.by(new Api(url, CALLERS.get(column).headers()));
                String expected = expectation(route, call, column);
                checks.assertThat(outcome(reply, expected))
                        .as(
                                "%s by %s at %s. If that is meant, add a line to AccessTable; if it is a 400, complete the"
                                        + " request in Samples. The answer was %.300s",
                                route, AccessTable.WHO.get(column), url, reply.text())
                        .isEqualTo(expected);
                if (reply.status() < 300 && !route.method().equals("GET")) {
                    ESTATE.discardJob(reply);
                    call = ESTATE.call(route);
                }
            }
        }
        checks.assertAll();
    }

    /** Without this, a leak into another organisation's list could not be seen. */
    @Test
    void anOwnersAnswersNameItsOrganisation() {
        for (Route route : Route.ALL) {
            if (Estate.isList(route)
                    && !route.template().contains("{")
                    && Route.find("POST", route.template())
                            .filter(post -> !AccessTable.isForOperators(post))
                            .isPresent()) {
                ESTATE.fill(route.template());
                assertThat(ESTATE.call(route).by(ESTATE.owner).text())
                        .as("%s", route)
                        .contains(ESTATE.organisation);
            }
        }
    }

    private static String expectation(Route route, Call call, int column) {
        String cell = AccessTable.expected(route).get(column);
        if (cell.equals("out")) {
            return ANY_ID.matcher(call.path() + call.text()).find() ? "404" : "blind";
        }
        return cell;
    }

    /** A 409 is about the resource's state, so it comes only to a caller who has been let in. */
    private static String outcome(Reply reply, String expected) {
        if (reply.status() >= 300 && reply.status() != 409) {
            return String.valueOf(reply.status());
        }
        return expected.equals("blind") && !reply.text().contains(ESTATE.organisation) ? "blind" : "yes";
    }
}
