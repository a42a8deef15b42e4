package org.coolflex.benchmarks.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;

/**
 * Kills every process of a stack with SIGKILL, over and over, while clients work, and then checks all that they were
 * told. The arguments are the number of kills (54), of replicas (1) and the seed (1). Any violation ends it with 1.
 */
public final class FaultTrial {

    private static final int SIZE = 300;
    private static final Duration BETWEEN_ERRANDS = Duration.ofMillis(50);
    private static final long SLOWEST_REFUSAL_MILLIS = 2000;
    private static final int LONGEST_MESSAGE = 1500;

    private final List<String> violations = new CopyOnWriteArrayList<>();
    private final List<Runnable> finalChecks = new CopyOnWriteArrayList<>();
    private final List<Client> clients = new ArrayList<>();
    private volatile boolean restarting;
    private volatile boolean over;

    private FaultTrial() {}

    public static void main(String[] arguments) throws IOException {
        var trial = new FaultTrial();
        try (var stack = new LocalStack(Map.of())) {
            stack.up("--archive-classes", "--replicas", String.valueOf(argument(arguments, 1, 1)));
            trial.run(stack, argument(arguments, 0, 54), argument(arguments, 2, 1));
            if (!trial.violations.isEmpty()) {
                Path logs = Files.createTempDirectory("fault-trial").resolve("logs");
                System.out.println("The logs are in " + Files.move(stack.data().resolve("logs"), logs));
            }
        }
        System.exit(trial.violations.isEmpty() ? 0 : 1);
    }

    private void run(LocalStack stack, int kills, long seed) throws IOException {
        Map<String, Errand> errands = errands(stack.operator());
        ExecutorService threads = Executors.newCachedThreadPool();
        Map<String, Integer> done = new ConcurrentHashMap<>();
        // The first time is undisturbed, and shows what the later ones must give.
        errands.values().parallelStream().forEach(errand -> finalChecks.add(errand.run()));
        List<CompletableFuture<Void>> working = errands.entrySet().stream()
                .map(errand -> CompletableFuture.runAsync(
                        () -> repeat(errand.getValue(), () -> done.merge(errand.getKey(), 1, Integer::sum)), threads))
                .toList();
        var killer = new Killer(stack, seed);
        while (killer.total() < kills) {
            note(() -> killer.strike(kills - killer.total()));
            // Errands under way go on, but new ones would only slow the restart.
            restarting = true;
            note(killer::revive);
            restarting = false;
        }
        over = true;
        working.forEach(CompletableFuture::join);
        threads.shutdown();
        finalChecks.forEach(this::note);
        clients.forEach(client -> note(client::checkCollections));
        List<Long> refusals = killer.refusalsMillis();
        note(() -> assertThat(refusals).as("A 503 comes at once").allMatch(millis -> millis < SLOWEST_REFUSAL_MILLIS));

        System.out.printf("Kills: %d %s%nErrands done: %s%n", killer.total(), killer.kills(), new TreeMap<>(done));
        System.out.printf(
                "Resources acknowledged: %d. Requests repeated: %d. Jobs started again after a kill: %d%n",
                clients.stream().mapToInt(Client::acknowledgements).sum(),
                clients.stream().mapToInt(Client::repeats).sum(),
                restartedJobs(stack));
        if (!refusals.isEmpty()) {
            System.out.printf(
                    "A 503 just after a kill: median %d ms, slowest %d ms, of %d%n",
                    refusals.get(refusals.size() / 2), refusals.get(refusals.size() - 1), refusals.size());
        }
        System.out.printf("Violations: %d (target 0)%n", violations.size());
    }

    private Map<String, Errand> errands(Api operator) {
        Client owner = client(operator.newClient("owner", "aggregator"));
        var inputs = new Inputs(operator, owner, SIZE);
        Map<String, Errand> errands = new LinkedHashMap<>();
        errands.put("uploads", Errands.upload(owner, inputs.files()));
        inputs.jobs().forEach((path, request) -> errands.put(path.substring(1), Errands.job(owner, path, request)));
        errands.put(
                "auctions",
                new AuctionErrand(
                        client(operator),
                        Stream.of("north", "south")
                                .map(name -> client(operator.newClient(name, "aggregator")))
                                .toList()));
        errands.put(
                "events",
                new EventErrand(
                        client(operator.newClient("dispatch", "operator")),
                        client(operator.newClient("east", "aggregator")),
                        inputs.id("/weather")));
        return errands;
    }

    private Client client(Api api) {
        var client = new Client(api);
        clients.add(client);
        return client;
    }

    private void repeat(Errand errand, Runnable count) {
        while (!over) {
            note(() -> {
                finalChecks.add(errand.run());
                count.run();
            });
            do {
                Client.pause(BETWEEN_ERRANDS);
            } while (restarting);
        }
    }

    private void note(Runnable step) {
        try {
            step.run();
        } catch (AssertionError | RuntimeException violation) {
            String text = violation.toString();
            violations.add(text);
            System.out.println("VIOLATION: " + text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)));
        }
    }

    private static long restartedJobs(LocalStack stack) throws IOException {
        long count = 0;
        try (Stream<Path> logs = Files.list(stack.data().resolve("logs"))) {
            for (Path log :
                    logs.filter(file -> file.toString().endsWith(".log")).toList()) {
                count += Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.endsWith("starts, attempt 2"))
                        .count();
            }
        }
        return count;
    }

    private static int argument(String[] arguments, int index, int usual) {
        return arguments.length > index ? Integer.parseInt(arguments[index]) : usual;
    }
}
