package org.coolflex.system.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A new organisation with a real resource for every route, each made by its collection's own sample request. */
final class Estate {
    private static final Pattern VARIABLE = Pattern.compile("/\\{\\w+}");
    private static final Pattern ID_FIELD = Pattern.compile("(\"(\\w+)Ids?\":\\[?\")[0-]{36}");
    private static final Pattern AFTER_CLEARING =
            Pattern.compile("/auctions/\\{id}/(clearing|merit-order|settlement|statement).*");

    final String organisation = "owner-" + UUID.randomUUID();
    final Api operator = Running.STACK.operator();
    final Api owner = operator.newClient(organisation, "aggregator");

    private final Map<String, String> ids = new HashMap<>();

    /** A request that the route should accept. One that ends its resource gets a resource of its own. */
    Call call(Route route) {
        boolean ends = route.method().equals("DELETE") || route.template().endsWith("/cancel");
        String path = path(route, ends);
        String name = route.method().equals("PUT")
                ? owner.get(path).expect(200).path("name").asString("")
                : UUID.randomUUID().toString().replace('-', ' ');
        String body = ID_FIELD.matcher(
                        Samples.body(route).replace(Samples.OWNER, organisation).replace(Samples.NAME, name))
                .replaceAll(field -> field.group(1) + idForField(field.group(2)));
        return new Call(route.method(), path + Samples.query(route), body.getBytes(StandardCharsets.UTF_8));
    }

    /** Makes sure that the collection, if it is one, has something of this organisation's in it. */
    void fill(String collection) {
        if (collection.startsWith("/auctions")) {
            shared("/auctions/{id}/bids"); // A viewer sees only the auctions that its organisation has bid in.
        } else if (Route.find("POST", collection).isPresent()
                && Route.find("GET", collection).filter(Estate::isList).isPresent()) {
            shared(collection);
        }
    }

    /** Lets later calls have a new resource in place of the one that the call has used. */
    void forget(Call call) {
        ids.values().removeIf(call.path()::contains);
    }

    /** Frees the worker, if the reply is that of a job just started. */
    void discardJob(Reply reply) {
        if (reply.status() == 202) {
            operator.delete(reply.header("Location"));
        }
    }

    static boolean isList(Route route) {
        return route.operation().path("parameters").findValuesAsString("name").contains("after");
    }

    private String path(Route route, boolean fresh) {
        String template = route.template().replace("{number}", "0");
        if (route.toString().equals("POST /auctions/{id}/settlement")) {
            return template.replace("{id}", once("cleared auction", this::clearedAuction));
        }
        if (AFTER_CLEARING.matcher(template).matches()) {
            return template.replace("{id}", once("settled auction", this::settledAuction));
        }
        if (template.endsWith("/round")) {
            return template.replace("{id}", once("open round", this::openRound)).replace("{name}", "own");
        }
        return VARIABLE.matcher(template).replaceAll(variable -> {
            String collection = template.substring(0, variable.start());
            boolean last = template.indexOf('{', variable.end()) < 0;
            return "/" + (fresh && last ? create(collection, false) : shared(collection));
        });
    }

    private String idForField(String name) {
        if (name.equals("award")) {
            return owner.get("/auctions/" + once("settled auction", this::settledAuction) + "/clearing")
                    .expect(200)
                    .at("/awards/0/id")
                    .asString();
        }
        return shared(Route.find("POST", "/" + name).isPresent() ? "/" + name : "/" + name + "s");
    }

    private String shared(String collection) {
        // An organisation has one standing bid, so an earlier one may have been replaced or withdrawn.
        return collection.endsWith("/bids")
                ? create(collection, true)
                : once(collection, () -> create(collection, true));
    }

    private String once(String key, Supplier<String> make) {
        if (!ids.containsKey(key)) {
            ids.put(key, make.get());
        }
        return ids.getOrDefault(key, "");
    }

    private String create(String collection, boolean finished) {
        Route route = Route.find("POST", collection)
                .orElseThrow(() ->
                        new AssertionError("No POST makes an item of " + collection + "; make one in Estate.path"));
        Api maker = AccessTable.isForOperators(route) ? operator : owner;
        Reply reply = call(route).by(maker.with("Prefer", finished ? "wait=120" : "wait=0"));
        assertThat(reply.status())
                .as("The example of %s does not run; complete it in Samples.FIELDS: %s", route, reply.text())
                .isBetween(200, 202);
        JsonNode made = Api.JSON.readTree(reply.text());
        assertThat(made.has("error")).as("%s: %s", route, made.path("error")).isFalse();
        return made.path(made.has("id") ? "id" : "clientId").asString();
    }

    private String clearedAuction() {
        String id = create("/auctions", true);
        owner.create("/auctions/" + id + "/bids", SampleFiles.BID);
        operator.post("/auctions/" + id + "/clearing", "").expect(200);
        return id;
    }

    private String settledAuction() {
        String id = clearedAuction();
        operator.post("/auctions/" + id + "/settlement", Map.of("assumeDelivered", true))
                .expect(200);
        return id;
    }

    /** A coordination of the operator's, in which this organisation answers for itself. */
    private String openRound() {
        var request = (ObjectNode) Api.JSON.readTree(
                call(Route.find("POST", "/coordinations").orElseThrow()).body());
        request.putArray("aggregators").addObject().put("name", "own").put("organisation", organisation);
        String id =
                operator.post("/coordinations", request).expect(202).path("id").asString();
        owner.with("Prefer", "wait=120")
                .get("/coordinations/" + id + "/aggregators/own/round")
                .expect(200);
        return id;
    }
}
