package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * What {@code release/record} runs; the name keeps it out of ordinary builds. The keys in the backup are made for it, and
 * guard nothing else.
 */
class RecordRelease {
    private final List<Exchange> exchanges = new ArrayList<>();

    @Test
    void record() throws IOException {
        String name = System.getProperty("release", "");
        try (LocalStack stack = LocalStack.start()) {
            JsonNode description = Description.servedBy(stack);
            Description.write(description, Description.COMMITTED);
            if (!name.isEmpty()) {
                record(stack, description, Release.named(name));
            }
        }
    }

    private void record(LocalStack stack, JsonNode description, Release release) throws IOException {
        Client operator = Client.of(stack, "");
        Client north = client(stack, "north", "aggregator");
        Client south = client(stack, "south", "aggregator");
        revoke(operator, client(stack, "north", "viewer"));
        List<Exchange> sequels = new Samples(operator, north).store();
        List<Exchange> eventSequels = new EventSamples(operator, north).store();
        exchanges.addAll(new OpenAdrSamples(operator, north).store());
        crawl(description, operator, north);
        exchanges.addAll(sequels);
        exchanges.addAll(eventSequels);
        leaveUnfinished(stack, south);

        reportEmptyTables(stack.database());

        Files.createDirectories(release.folder());
        stack.succeed("backup", release.backup().toString());
        Description.write(description, release.description());
        Files.write(
                release.exchanges(),
                exchanges.stream().map(Api.JSON::writeValueAsString).toList());
    }

    private static Client client(LocalStack stack, String organisation, String role) {
        JsonNode made = stack.operator()
                .post("/clients", Map.of("name", "Fixture", "organisation", organisation, "role", role))
                .expect(201);
        return Client.of(
                stack,
                made.path("clientId").asString() + ":"
                        + made.path("clientSecret").asString());
    }

    private void revoke(Client operator, Client client) {
        String[] parts = client.credentials().split(":", -1);
        operator.api().delete("/clients/" + parts[0]).expect(204);
        exchanges.add(new Exchange(
                "",
                "POST",
                "/oauth2/token",
                Map.of("Content-Type", "application/x-www-form-urlencoded"),
                "grant_type=client_credentials&client_id=%s&client_secret=%s".formatted(parts[0], parts[1]),
                401,
                Api.JSON.createObjectNode()));
    }

    /** The operator reads only what the aggregator cannot see whole, since it would also list the unfinished jobs. */
    private void crawl(JsonNode description, Client operator, Client aggregator) {
        exchanges.add(operator.read("/oauth2/jwks", "application/json").orElseThrow());
        for (String route : description.path("paths").propertyNames()) {
            if (description.path("paths").path(route).has("get") && !route.contains("/examples/")) {
                List<Exchange> read = new ArrayList<>(new Crawl(aggregator, description).of(route));
                if (read.isEmpty() || route.contains("/auctions")) {
                    read.addAll(new Crawl(operator, description).of(route));
                }
                if (read.isEmpty()) {
                    System.out.println("The crawl found nothing at " + route + "; see that Samples covers it");
                }
                exchanges.addAll(read);
            }
        }
    }

    private static void reportEmptyTables(TestDatabase database) {
        database.query("select relid::regclass from pg_stat_user_tables order by schemaname, relname").stream()
                .filter(table ->
                        database.query("select 1 from " + table + " limit 1").isEmpty())
                .forEach(table -> System.out.println("No sample has a row in " + table));
    }

    /** One job stays queued, since no worker may take it, and one waits for an aggregator. Both must end later. */
    private void leaveUnfinished(LocalStack stack, Client client) throws IOException {
        Api api = client.api();
        String fleet = api.create(
                "/fleets", api.get("/examples/fleet?kind=on-off&units=40").text());
        stack.database().query("alter table evaluation.job_queue add check (not picked) not valid");
        Map<String, String> jobs = Map.of(
                "/evaluations", "{\"fleetId\": \"%s\", \"outdoorC\": 34, \"durationMinutes\": 10}".formatted(fleet),
                "/coordinations", Samples.COORDINATION.formatted("south"));
        jobs.forEach((collection, request) -> {
            JsonNode job =
                    api.with("Prefer", "wait=2").post(collection, request).expect(202);
            assertThat(job.path("status").asString()).isIn("queued", "running");
            exchanges.add(client.expects(
                    "GET", collection + "/" + job.path("id").asString(), "", 200, "{\"status\": \"succeeded\"}"));
        });
    }
}
