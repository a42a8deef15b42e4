package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/** Kills a stack's processes, a few in each round, watches how the rest answer, and has the launcher bring them back. */
final class Killer {

    private static final int MOST_IN_A_ROUND = 3;
    private static final int SHORTEST_GAP_MILLIS = 200;
    private static final int LONGEST_GAP_MILLIS = 1500;
    private static final Map<String, String> ROUTES = Map.of(
            "thermal-service", "/weather",
            "allocation-service", "/allocations",
            "evaluation-service", "/fleets",
            "market-service", "/auctions");

    private final LocalStack stack;
    private final Api api;
    private final Random random;

    /** Places in the stack's list of processes, dealt like cards so that each process gets its share. */
    private final Deque<Integer> deck = new ArrayDeque<>();

    private final Map<String, Integer> kills = new TreeMap<>();
    private final List<Long> refusalsMillis = new ArrayList<>();
    private List<JsonNode> processes;
    private List<JsonNode> living;

    Killer(LocalStack stack, long seed) {
        this.stack = stack;
        this.api = stack.operator();
        this.random = new Random(seed);
        this.processes = stack.processes();
        this.living = new ArrayList<>(processes);
    }

    Map<String, Integer> kills() {
        return kills;
    }

    int total() {
        return kills.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How long each 503 took, in ascending order. */
    List<Long> refusalsMillis() {
        return refusalsMillis.stream().sorted().toList();
    }

    void strike(int most) {
        if (deck.isEmpty()) {
            List<Integer> all =
                    new ArrayList<>(IntStream.range(0, processes.size()).boxed().toList());
            Collections.shuffle(all, random);
            deck.addAll(all);
        }
        for (int left = Math.min(most, MOST_IN_A_ROUND); left > 0 && !deck.isEmpty(); left--) {
            Client.pause(Duration.ofMillis(random.nextInt(SHORTEST_GAP_MILLIS, LONGEST_GAP_MILLIS)));
            JsonNode victim = processes.get(deck.pop());
            System.out.println("Killing " + name(victim));
            LocalStack.kill(victim);
            kills.merge(name(victim), 1, Integer::sum);
            living.remove(victim);
            probe(living.stream().map(Killer::name).collect(Collectors.toSet()));
        }
    }

    void revive() {
        processes = stack.up().processes();
        List<JsonNode> survivors = living;
        living = new ArrayList<>(processes);
        assertThat(processes)
                .as("The survivors are ready again, without a restart")
                .containsAll(survivors);
    }

    private void probe(Set<String> alive) {
        if (!alive.contains("gateway")) {
            return;
        }
        ROUTES.forEach((service, route) -> {
            long began = System.nanoTime();
            Reply reply = api.get(route + "?limit=1");
            if (reply.status() == 503) {
                refusalsMillis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
            }
            // A connection to PostgreSQL may outlive it by a moment.
            Set<Integer> allowed = !alive.contains(service)
                    ? Set.of(503)
                    : alive.contains("postgres") ? Set.of(200) : Set.of(200, 503);
            assertThat(reply.status())
                    .as("%s with %s alive: %s", route, alive, reply.text())
                    .isIn(allowed);
        });
    }

    private static String name(JsonNode process) {
        return process.path("name").asString();
    }
}
